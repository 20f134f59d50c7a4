// reconform case: version=1 property="refs" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law refs unset" features=["refs"]
// First difference: In step 2, the ref of <div> holds null while it is mounted.
export default function ({ React, ReactDOM, container, log, step }) {
  const firstRef = (value) => log('ref', 'firstRef', value);
  step(() => ReactDOM.render(<div><div /><div ref={firstRef} /></div>, container));
  step(() => ReactDOM.render(<div><div ref={firstRef} /><div /></div>, container));
}
