// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen misplaced" features=["reused-elements"]
// First difference: In step 2, the screen should come to rest as `<div><i>ff</i><i>d</i></div>` but is `<div><i>d</i><i>ff</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>ff</i>;
  step(() => ReactDOM.render(<div><i>d</i>{element1}</div>, container), {
    shows: '<div><i>d</i><i>ff</i></div>',
  });
  step(() => ReactDOM.render(<div>{element1}<i>d</i></div>, container), {
    shows: '<div><i>ff</i><i>d</i></div>',
  });
}
