// reconform case: version=2 property="timelines" seed=845120 impl="react19" oracle="react19"
// kind="throws Error: Minified React error #520" features=["activity","hooks","thrown-promises"]
// First difference: In step 4, it should not throw, but throws Error: Minified React error #520.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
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
  function Data({ page }) {
    read(subscribeTo('/' + page));
    return null;
  }
  function Responder() {
    waiting.shift()?.();
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return page.length % 2 === 0 ? (
      <>
        <React.Activity mode={page.length % 2 === 1 ? 'visible' : 'hidden'}>
          <Data page={page} />
        </React.Activity>
        <Responder />
      </>
    ) : null;
  }
  step(
    () =>
      root.render(<div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>),
    { shows: '<div></div>' },
  );
  step(() => app.setPage((text) => text + 'a'), { tasks: 2 });
  step(() => app.setPage((text) => text + 'b'), { tasks: 1 });
  step(() => app.setPage((text) => text + 'c'), { shows: '<div></div>' });
}
