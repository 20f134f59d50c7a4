// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen misplaced" features=["hooks","thrown-promises"]
// First difference: In step 2, the screen should come to rest as `<div><i>page=a</i><i>sort=a</i></div>` but is `<div><i>sort=a</i><i>page=a</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const waiting = [];
  const cache = {};
  const later = (done) => {
    waiting.push(done);
    setTimeout(done, 1000);
  };
  function subscribeTo(key) {
    if (cache[key]) return cache[key];
    const listeners = [];
    const request = {
      then: (listener) => (request.isDone ? listener() : listeners.push(listener)),
    };
    later(() => {
      request.isDone = true;
      for (const listener of listeners.splice(0)) listener();
    });
    return (cache[key] = request);
  }
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Sort() {
    const [sort, setSort] = React.useState('sort=');
    app.setSort = setSort;
    waiting.shift()?.();
    return <i>{sort}</i>;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    read(subscribeTo('/' + page));
    return <><i>{page}</i><Sort /></>;
  }
  step(
    () =>
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      ),
    { shows: '<div><i>page=</i><i>sort=</i></div>' },
  );
  step(
    () => {
      app.setSort((text) => text + 'a');
      app.setPage((text) => text + 'a');
    },
    { shows: '<div><i>page=a</i><i>sort=a</i></div>' },
  );
}
