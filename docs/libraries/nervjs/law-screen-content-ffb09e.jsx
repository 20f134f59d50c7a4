// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen content" features=["keys"]
// First difference: In step 2, the screen should come to rest as `<div><i>d</i><u></u><i>ff</i></div>` but is `<div><i>d</i><u></u><i>ff</i><u></u></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><i key="f">ff</i><u /><i>b</i></div>, container), {
    shows: '<div><i>ff</i><u></u><i>b</i></div>',
  });
  step(() => ReactDOM.render(<div><i key="d">d</i><u /><i key="f">ff</i></div>, container), {
    shows: '<div><i>d</i><u></u><i>ff</i></div>',
  });
}
