// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen stuck" features=["function-components","thrown-promises"]
// First difference: In step 2, the screen should come to rest as nothing but is `<s>loading 1</s>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const loadForEver = (key) => (cache[key] ??= new Promise(() => {}));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Data() {
    read(loadForEver('c'));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Data /></React.Suspense>,
        container,
      ),
    {},
  );
  step(() => ReactDOM.render(<React.Suspense fallback={<s>loading 1</s>} />, container), {
    shows: '',
  });
}
