// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law refs missing" features=["refs"]
// First difference: In step 2, the attached refs should be `firstRef` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  step(() => ReactDOM.render(<div><i>e</i><i ref={firstRef}>d</i></div>, container), {
    shows: '<div><i>e</i><i>d</i></div>',
  });
  step(() => ReactDOM.render(<div><i ref={firstRef}>d</i></div>, container), {
    shows: '<div><i>d</i></div>',
    refs: ['firstRef'],
  });
}
