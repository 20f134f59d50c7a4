// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen misplaced" features=["fragments"]
// First difference: In step 2, the screen should come to rest as `<div><i>aa</i><i>c</i></div>` but is `<div><i>c</i><i>aa</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><></><i>cc</i></div>, container), {
    shows: '<div><i>cc</i></div>',
  });
  step(() => ReactDOM.render(<div><><i>aa</i></><i>c</i></div>, container), {
    shows: '<div><i>aa</i><i>c</i></div>',
  });
}
