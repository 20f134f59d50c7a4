// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law refs missing" features=["refs"]
// First difference: In step 2, the attached refs should be `otherRef` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const otherRef = loggedRef('otherRef');
  step(() => ReactDOM.render(<div><i>dd</i><i ref={otherRef}>ii</i></div>, container), {
    shows: '<div><i>dd</i><i>ii</i></div>',
  });
  step(() => ReactDOM.render(<div><i ref={otherRef}>ii</i></div>, container), {
    shows: '<div><i>ii</i></div>',
    refs: ['otherRef'],
  });
}
