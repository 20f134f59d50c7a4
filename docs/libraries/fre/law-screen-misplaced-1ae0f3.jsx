// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen misplaced" features=["fragments"]
// First difference: In step 2, the screen should come to rest as `<div><i>dd</i><i>f</i></div>` but is `<div><i>f</i><i>dd</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><></><i>f</i></div>, container), {
    shows: '<div><i>f</i></div>',
  });
  step(() => ReactDOM.render(<div><><i>dd</i></><i>f</i></div>, container), {
    shows: '<div><i>dd</i><i>f</i></div>',
  });
}
