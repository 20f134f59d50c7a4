// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen stuck" features=["use"]
// First difference: In step 2, the screen should come to rest as `<div></div>` but is `<div><s>loading 1</s></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const loadForEver = (key) => (cache[key] ??= new Promise(() => {}));
  function Data({ text }) {
    React.use(loadForEver(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Data text="g" /></React.Suspense>
        </div>,
        container,
      ),
    {},
  );
  step(
    () => ReactDOM.render(<div><React.Suspense fallback={<s>loading 1</s>} /></div>, container),
    { shows: '<div></div>' },
  );
}
