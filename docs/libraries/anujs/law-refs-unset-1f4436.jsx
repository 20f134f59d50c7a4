// reconform case: version=1 property="refs" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law refs unset" features=["function-components","refs"]
// First difference: In step 2, the ref of <div> holds null while it is mounted.
export default function ({ React, ReactDOM, container, step }) {
  function A() {
    return <div ref={() => {}} />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}
