// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen content" features=["use"]
// First difference: In step 2, the screen should come to rest as nothing but is `<i>g</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data2({ text }) {
    React.use(load(text));
    return null;
  }
  function Data({ text }) {
    React.use(load(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Data text="a" /></React.Suspense>,
        container,
      ),
    { shows: '' },
  );
  step(
    () => {
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><i>g</i><Data2 text="c" /></React.Suspense>,
        container,
      );
      ReactDOM.render(<React.Suspense fallback={<s>loading 1</s>} />, container);
    },
    { shows: '' },
  );
}
