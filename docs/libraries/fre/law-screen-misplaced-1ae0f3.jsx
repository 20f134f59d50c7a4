// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen misplaced" features=["fragments"]
// First difference: In step 2, the screen should come to rest as `<div><i>ee</i><u></u></div>` but is `<div><u></u><i>ee</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><></><u /></div>, container), { shows: '<div><u></u></div>' });
  step(() => ReactDOM.render(<div><><i>ee</i></><u /></div>, container), {
    shows: '<div><i>ee</i><u></u></div>',
  });
}
