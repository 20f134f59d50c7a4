// reconform case: version=2 property="timelines" seed=731904 impl="react19" oracle="react19"
// kind="throws TypeError: Cannot read properties of null (reading '_retryCache')" features=["activity","use"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of null (reading '_retryCache').
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data({ text }) {
    React.use(load(text));
    return null;
  }
  step(
    () =>
      root.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}>
            <React.Activity mode="hidden"><Data text="dd" /></React.Activity>
          </React.Suspense>
        </div>,
      ),
    { tasks: 3 },
  );
  step(() => root.render(<div />), { shows: '<div></div>' });
}
