// reconform case: version=1 property="effects" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law refs stale" features=["function-components","refs"]
// First difference: In step 2, a ref that is on no element still holds div node.
export default function ({ React, ReactDOM, container, step }) {
  function A() {
    return <div ref={(value) => {}} />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}
