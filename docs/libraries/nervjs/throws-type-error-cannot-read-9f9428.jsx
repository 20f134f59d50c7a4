// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'appendChild')" features=["fragments","function-components","pass-children"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'appendChild').
export default function ({ React, ReactDOM, container, step }) {
  function Panel({ text, children }) {
    return <>{text}{children}</>;
  }
  step(() => ReactDOM.render(<div><Panel text="f"><i>h</i><i>i</i></Panel></div>, container), {
    shows: '<div>f<i>h</i><i>i</i></div>',
  });
  step(
    () => ReactDOM.render(<div><Panel text="f"><i>h</i><i>i</i><i>d</i></Panel></div>, container),
    { shows: '<div>f<i>h</i><i>i</i><i>d</i></div>' },
  );
}
