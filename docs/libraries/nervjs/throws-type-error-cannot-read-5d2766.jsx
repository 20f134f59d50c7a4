// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of null (reading 'insertBefore')" features=["fragments","function-components"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of null (reading 'insertBefore').
export default function ({ React, ReactDOM, container, step }) {
  function Panel({ text }) {
    return <><i>{text}</i><i>{text}</i></>;
  }
  step(() => ReactDOM.render(<div><><Panel text="b" /></></div>, container), {
    shows: '<div><i>b</i><i>b</i></div>',
  });
  step(() => ReactDOM.render(<div><><i>aa</i><Panel text="b" /></></div>, container), {
    shows: '<div><i>aa</i><i>b</i><i>b</i></div>',
  });
}
