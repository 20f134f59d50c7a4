// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law refs missing" features=["empty-renders","fragments","function-components","refs"]
// First difference: In step 2, the attached refs should be `firstRef` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  function Empty() {
    return null;
  }
  step(() => ReactDOM.render(<div><Empty /><><i ref={firstRef}>hh</i></></div>, container), {
    shows: '<div><i>hh</i></div>',
  });
  step(() => ReactDOM.render(<div><i ref={firstRef}>hh</i><></></div>, container), {
    shows: '<div><i>hh</i></div>',
    refs: ['firstRef'],
  });
}
