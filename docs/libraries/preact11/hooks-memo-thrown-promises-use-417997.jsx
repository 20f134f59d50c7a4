// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen misplaced" features=["hooks","memo","thrown-promises","use"]
// First difference: In step 2, the screen should come to rest as `<div><i>page=a</i><p></p></div>` but is `<div><p></p><i>page=a</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const waiting = [];
  const cache = {};
  const later = (done) => {
    waiting.push(done);
    setTimeout(done, 1000);
  };
  const load = (key) => (cache[key] ??= new Promise(later));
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
  function Data({ page }) {
    read(subscribeTo('/' + page));
    return <p />;
  }
  function Responder() {
    waiting.shift()?.();
    waiting.shift()?.();
    return null;
  }
  const Page = React.memo(function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    React.use(load(page));
    return <><i>{page}</i><Data page={page} /><Responder /></>;
  });
  step(
    () =>
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      ),
    { shows: '<div><i>page=</i><p></p></div>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<div><i>page=a</i><p></p></div>' });
}
