// reconform case: version=2 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen content" features=["arrays","reused-elements"]
// First difference: In step 3, the screen should come to rest as `<div><i>aa</i><u></u><i>cc</i></div>` but is `<div><u></u><i>aa</i><u></u><i>cc</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>c</i>;
  step(() => ReactDOM.render(<div>{[]}{element1}</div>, container), {
    shows: '<div><i>c</i></div>',
  });
  step(() => ReactDOM.render(<div>{[]}<u />{element1}</div>, container), {
    shows: '<div><u></u><i>c</i></div>',
  });
  step(() => ReactDOM.render(<div><i>aa</i><u /><i>cc</i></div>, container), {
    shows: '<div><i>aa</i><u></u><i>cc</i></div>',
  });
}
