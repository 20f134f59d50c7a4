// reconform case: version=1 property="refs" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law refs stale" features=["refs"]
// First difference: In step 2, a ref that is on no element still holds div node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div ref={() => {}} />, container));
  step(() => ReactDOM.render(<div />, container));
}
