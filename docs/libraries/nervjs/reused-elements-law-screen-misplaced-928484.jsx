// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen misplaced" features=["reused-elements"]
// First difference: In step 2, the screen should come to rest as `<div><i>e</i><i>gg</i></div>` but is `<div><i>gg</i><i>e</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>e</i>;
  step(() => ReactDOM.render(<div><i>g</i>{element1}</div>, container), {
    shows: '<div><i>g</i><i>e</i></div>',
  });
  step(() => ReactDOM.render(<div>{element1}<i>gg</i></div>, container), {
    shows: '<div><i>e</i><i>gg</i></div>',
  });
}
