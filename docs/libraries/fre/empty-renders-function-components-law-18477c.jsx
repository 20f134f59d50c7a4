// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen stale" features=["empty-renders","function-components","keys"]
// First difference: In step 2, the screen should come to rest as `<div>page</div>` but is `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  function Empty2() {
    return null;
  }
  function Empty() {
    return null;
  }
  step(() => ReactDOM.render(<div><Empty2 key="d" /></div>, container), { shows: '<div></div>' });
  step(() => ReactDOM.render(<div><Empty key="d" />{'page'}</div>, container), {
    shows: '<div>page</div>',
  });
}
