// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law refs unset" features=["memo-comparers","pass-children","refs"]
// First difference: In step 2, the ref of <div> holds null while it is mounted.
export default function ({ React, ReactDOM, container, log, step }) {
  const firstRef = (value) => log('ref', 'firstRef', value);
  function A(props) {
    return props.children;
  }
  A = React.memo(A, (a, b) => a.n === b.n);
  step(() => ReactDOM.render(<div><A n={0}><div ref={firstRef} /></A></div>, container));
  step(() => {
    ReactDOM.render(<div><A n={0} /><div ref={firstRef} /></div>, container);
    ReactDOM.render(<div><div ref={firstRef} /></div>, container);
  });
}
