// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen misplaced" features=["reused-elements"]
// First difference: In step 2, the screen should come to rest as `<div><i>c</i><i>a</i></div>` but is `<div><i>a</i><i>c</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>c</i>;
  step(() => ReactDOM.render(<div><i>aa</i>{element1}</div>, container), {
    shows: '<div><i>aa</i><i>c</i></div>',
  });
  step(() => ReactDOM.render(<div>{element1}<i>a</i></div>, container), {
    shows: '<div><i>c</i><i>a</i></div>',
  });
}
