// reconform case: version=2 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen content" features=["holes","reused-elements"]
// First difference: In step 3, the screen should come to rest as `<div><u></u><i>c</i><i>gg</i><i>aa</i></div>` but is `<div><u></u><i>gg</i><i>c</i><i>gg</i><i>aa</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>aa</i>;
  step(() => ReactDOM.render(<div>{null}<i>g</i>{element1}</div>, container), {
    shows: '<div><i>g</i><i>aa</i></div>',
  });
  step(() => ReactDOM.render(<div><u />{null}<i>g</i>{element1}</div>, container), {
    shows: '<div><u></u><i>g</i><i>aa</i></div>',
  });
  step(() => ReactDOM.render(<div><u /><i>c</i><i>gg</i><i>aa</i></div>, container), {
    shows: '<div><u></u><i>c</i><i>gg</i><i>aa</i></div>',
  });
}
