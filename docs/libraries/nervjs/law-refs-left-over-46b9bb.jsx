// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law refs left over" features=["refs"]
// First difference: In step 2, the attached refs should be nothing but are `firstRef`.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  step(() => ReactDOM.render(<i ref={firstRef}>c</i>, container), { shows: '<i>c</i>' });
  step(() => ReactDOM.render(<i>c</i>, container), { shows: '<i>c</i>', refs: [] });
}
