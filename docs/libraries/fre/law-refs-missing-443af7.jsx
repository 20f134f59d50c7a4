// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law refs missing" features=["refs"]
// First difference: In step 2, the attached refs should be `firstRef` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  step(() => ReactDOM.render(<i>ff</i>, container), { shows: '<i>ff</i>' });
  step(() => ReactDOM.render(<i ref={firstRef}>g</i>, container), {
    shows: '<i>g</i>',
    refs: ['firstRef'],
  });
}
