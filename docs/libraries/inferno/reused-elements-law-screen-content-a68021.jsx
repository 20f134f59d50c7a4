// reconform case: version=2 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen content" features=["arrays","reused-elements"]
// First difference: In step 3, the screen should come to rest as `<div><i>ii</i><i>h</i><i>dd</i></div>` but is `<div><i>dd</i><i>ii</i><i>h</i><i>dd</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>b</i>;
  step(() => ReactDOM.render(<div><i>j</i>{[]}{element1}</div>, container), {
    shows: '<div><i>j</i><i>b</i></div>',
  });
  step(() => ReactDOM.render(<div>{[]}{element1}<i>d</i><i>j</i></div>, container), {
    shows: '<div><i>b</i><i>d</i><i>j</i></div>',
  });
  step(() => ReactDOM.render(<div><i>ii</i><i>h</i><i>dd</i></div>, container), {
    shows: '<div><i>ii</i><i>h</i><i>dd</i></div>',
  });
}
