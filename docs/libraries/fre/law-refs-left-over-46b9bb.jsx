// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law refs left over" features=["refs"]
// First difference: In step 2, the attached refs should be nothing but are `firstRef`.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  step(() => ReactDOM.render(<div><i ref={firstRef}>dd</i></div>, container), {
    shows: '<div><i>dd</i></div>',
  });
  step(() => ReactDOM.render(<div><i>d</i></div>, container), {
    shows: '<div><i>d</i></div>',
    refs: [],
  });
}
