// reconform case: version=1 property="hooks" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law refs stale" features=["ref-hooks"]
// First difference: In step 2, a ref that is on no element still holds div node.
export default function ({ React, ReactDOM, container, step }) {
  function A() {
    const nodeRef = React.useRef(null);
    return <div ref={nodeRef} />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<div />, container));
}
