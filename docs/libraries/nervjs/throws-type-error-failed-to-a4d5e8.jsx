// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'insertBefore' on 'Node': parameter … is not of ty…" features=["fragments","function-components"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'insertBefore' on 'Node': parameter 2 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  function Panel2({ text }) {
    return <><i>{text}</i><i>{text}</i></>;
  }
  function Panel({ text }) {
    return <><i>{text}</i><i>{text}</i></>;
  }
  step(() => ReactDOM.render(<div><Panel2 text="f" /></div>, container), {
    shows: '<div><i>f</i><i>f</i></div>',
  });
  step(() => ReactDOM.render(<div><Panel text="ff" /></div>, container), {
    shows: '<div><i>ff</i><i>ff</i></div>',
  });
}
