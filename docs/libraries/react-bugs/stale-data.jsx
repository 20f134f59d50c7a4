// reconform case: version=2 property="timelines" impl="react19" oracle="react19"
// kind="law screen stale" features=["stores","use"]
// First difference: In step 3, the screen should come to rest as `<i>new</i>` but is `<i>old</i>`.
export default function ({ React, ReactDOM, container, step, work }) {
  const root = ReactDOM.createRoot(container);
  let resolve;
  let request = new Promise((done) => (resolve = done));
  const listeners = new Set();
  function subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  function Reader() {
    return <i>{React.use(React.useSyncExternalStore(subscribe, () => request))}</i>;
  }
  const ready = Promise.resolve();
  function Slow() {
    React.use(ready);
    work(6);
    return <Reader />;
  }
  step(() => root.render(<React.Suspense fallback={<s>loading</s>}><Slow /></React.Suspense>), {
    tasks: 3,
  });
  step(() => resolve('old'), { tasks: 0 });
  step(
    () => {
      request = Promise.resolve('new');
      for (const listener of listeners) listener();
    },
    { shows: '<i>new</i>' },
  );
}
