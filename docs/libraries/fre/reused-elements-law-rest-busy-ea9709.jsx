// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law rest busy" features=["reused-elements"]
// First difference: In step 2, the library should wait, but it schedules one task after another.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>cc</i>;
  const element2 = <u />;
  step(() => ReactDOM.render(<div>{element1}{element2}</div>, container), {
    shows: '<div><i>cc</i><u></u></div>',
  });
  step(() => ReactDOM.render(<div>{element2}{element1}</div>, container), {
    shows: '<div><u></u><i>cc</i></div>',
  });
}
