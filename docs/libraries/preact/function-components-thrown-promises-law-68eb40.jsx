// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen content" features=["function-components","thrown-promises"]
// First difference: In step 2, the screen should come to rest as `<div></div>` but is `<div><i>gg</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Data({ text }) {
    read(load(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Data text="c" /></React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div></div>' },
  );
  step(
    () => {
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><i>gg</i><Data text="jj" /></React.Suspense>
        </div>,
        container,
      );
      ReactDOM.render(<div><React.Suspense fallback={<s>loading 1</s>} /></div>, container);
    },
    { shows: '<div></div>' },
  );
}
