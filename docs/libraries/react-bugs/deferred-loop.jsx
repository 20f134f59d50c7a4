// reconform case: version=2 property="timelines" seed=731904 impl="react19" oracle="react19"
// kind="law rest busy" features=["initial-deferred","use"]
// First difference: In step 1, the library should wait, but it schedules one task after another.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Reader({ text }) {
    const deferredText = React.useDeferredValue(text, 'initial');
    return null;
  }
  function Data({ text }) {
    React.use(load(text));
    return null;
  }
  step(
    () =>
      root.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}>
            <React.Suspense fallback={<s>loading 2</s>}><Reader text="zz" /></React.Suspense>
            <Data text="zz" />
          </React.Suspense>
        </div>,
      ),
    { shows: '<div></div>' },
  );
}
