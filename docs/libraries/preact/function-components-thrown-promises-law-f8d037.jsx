// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen stuck" features=["function-components","thrown-promises"]
// First difference: In step 2, the screen should come to rest as `<div></div>` but is `<div><s>loading 1</s></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const loadForEver = (key) => (cache[key] ??= new Promise(() => {}));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Data({ text }) {
    read(loadForEver(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Data text="dd" /></React.Suspense>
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
