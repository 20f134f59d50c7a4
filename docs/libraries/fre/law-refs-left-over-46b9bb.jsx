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
  step(() => ReactDOM.render(<div><i ref={firstRef}>h</i></div>, container), {
    shows: '<div><i>h</i></div>',
  });
  step(() => ReactDOM.render(<div><i>h</i></div>, container), {
    shows: '<div><i>h</i></div>',
    refs: [],
  });
}
