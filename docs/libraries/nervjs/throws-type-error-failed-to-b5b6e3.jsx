// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'removeChild' on 'Node': parameter … is not of typ…" features=["fragments","function-components"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'removeChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  function Panel2({ text }) {
    return <><i>{text}</i><i>{text}</i></>;
  }
  function Panel({ text }) {
    return <><i>{text}</i><Panel2 text={text} /></>;
  }
  step(() => ReactDOM.render(<div><Panel text="dd" /></div>, container), {
    shows: '<div><i>dd</i><i>dd</i><i>dd</i></div>',
  });
  step(() => ReactDOM.render(<div><i>aa</i></div>, container), { shows: '<div><i>aa</i></div>' });
}
