// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen content" features=["use"]
// First difference: In step 2, the screen should come to rest as `<div></div>` but is `<div><i>c</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data({ text }) {
    React.use(load(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Data text="d" /></React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div></div>' },
  );
  step(
    () => {
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><i>c</i><Data text="dd" /></React.Suspense>
        </div>,
        container,
      );
      ReactDOM.render(<div><React.Suspense fallback={<s>loading 1</s>} /></div>, container);
    },
    { shows: '<div></div>' },
  );
}
