// reconform case: version=2 property="timelines" seed=845120 impl="react19" oracle="react19"
// kind="law screen stale" features=["stores","use"]
// First difference: In step 3, the screen should come to rest as `<div><i>sort=a</i></div>` but is `<div><i>sort=</i></div>`.
export default function ({ React, ReactDOM, container, step, work }) {
  const root = ReactDOM.createRoot(container);
  const waiting = [];
  const cache = {};
  const later = (done) => {
    waiting.push(done);
    setTimeout(done, 1000);
  };
  const load = (key) => (cache[key] ??= new Promise((resolve) => later(() => resolve(key))));
  const loadAtOnce = (key) => (cache[key] ??= Promise.resolve(key));
  function createStore(value = '') {
    const listeners = new Set();
    return {
      get: () => value,
      set(next) {
        value = next;
        for (const listener of [...listeners]) listener();
      },
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    };
  }
  const store = createStore();
  function Data2() {
    const sort = 'sort=' + React.useSyncExternalStore(store.subscribe, store.get);
    const loadedSort = React.use(load(sort));
    return <i>{loadedSort}</i>;
  }
  function Data({ text }) {
    React.use(loadAtOnce(text));
    work(6);
    return <Data2 />;
  }
  step(
    () =>
      root.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Data text="zz" /></React.Suspense>
        </div>,
      ),
    { tasks: 3 },
  );
  step(() => waiting.shift()?.(), { tasks: 0 });
  step(() => store.set(store.get() + 'a'), { shows: '<div><i>sort=a</i></div>' });
}
