// reconform case: version=2 property="histories" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law refs missing" features=["refs"]
// First difference: In step 2, the attached refs should be `firstRef` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  step(() => ReactDOM.render(<div><i>a</i><i ref={firstRef}>bb</i></div>, container), {
    shows: '<div><i>a</i><i>bb</i></div>',
  });
  step(() => ReactDOM.render(<div><i ref={firstRef}>g</i><i>bb</i></div>, container), {
    shows: '<div><i>g</i><i>bb</i></div>',
    refs: ['firstRef'],
  });
}
