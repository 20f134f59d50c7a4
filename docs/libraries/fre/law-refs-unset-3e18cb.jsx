// reconform case: version=1 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law refs unset" features=["refs"]
// First difference: In step 2, the ref of <u> holds null while it is mounted.
export default function ({ React, ReactDOM, container, log, step }) {
  const firstRef = (value) => log('ref', 'firstRef', value);
  step(() => ReactDOM.render(<u />, container));
  step(() => ReactDOM.render(<u ref={firstRef} />, container));
}
