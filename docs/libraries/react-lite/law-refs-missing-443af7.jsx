// reconform case: version=2 property="histories" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law refs missing" features=["refs"]
// First difference: In step 2, the attached refs should be `otherRef` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const otherRef = loggedRef('otherRef');
  step(() => ReactDOM.render(<div><i>f</i><i ref={otherRef}>ee</i></div>, container), {
    shows: '<div><i>f</i><i>ee</i></div>',
  });
  step(() => ReactDOM.render(<div><i ref={otherRef}>ff</i><i>ee</i></div>, container), {
    shows: '<div><i>ff</i><i>ee</i></div>',
    refs: ['otherRef'],
  });
}
