// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen stuck" features=["use"]
// First difference: In step 2, the screen should come to rest as nothing but is `<s>loading 1</s>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const loadForEver = (key) => (cache[key] ??= new Promise(() => {}));
  function Data() {
    React.use(loadForEver('d'));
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
