// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law refs outdated" features=["refs"]
// First difference: In step 2, the attached refs should be `otherRef` but are `firstRef`.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  const otherRef = loggedRef('otherRef');
  step(() => ReactDOM.render(<div><i ref={firstRef}>d</i></div>, container), {
    shows: '<div><i>d</i></div>',
  });
  step(() => ReactDOM.render(<div><i ref={otherRef}>dd</i></div>, container), {
    shows: '<div><i>dd</i></div>',
    refs: ['otherRef'],
  });
}
