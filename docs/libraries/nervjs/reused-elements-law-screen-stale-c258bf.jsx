// reconform case: version=2 property="timelines" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen stale" features=["reused-elements"]
// First difference: In step 3, the screen should come to rest as `<div><i>bb</i></div>` but is `<div><i>b</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>b</i>;
  step(() => ReactDOM.render(<div><i>dd</i>{element1}</div>, container), {
    shows: '<div><i>dd</i><i>b</i></div>',
  });
  step(() => ReactDOM.render(<div>{element1}</div>, container), { shows: '<div><i>b</i></div>' });
  step(() => ReactDOM.render(<div><i>bb</i></div>, container), { shows: '<div><i>bb</i></div>' });
}
