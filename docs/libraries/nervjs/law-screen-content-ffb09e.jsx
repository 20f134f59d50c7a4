// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen content" features=["arrays","fragments"]
// First difference: In step 2, the screen should come to rest as `<div></div>` but is `<div><i>g</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><><i>ff</i>{[<i>g</i>]}</></div>, container), {
    shows: '<div><i>ff</i><i>g</i></div>',
  });
  step(() => ReactDOM.render(<div><></></div>, container), { shows: '<div></div>' });
}
