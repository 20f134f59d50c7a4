// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law keys lost" features=["arrays","keys"]
// First difference: In step 2, <div key="a"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div />{[<div key="a" />]}</div>, container));
  step(() => ReactDOM.render(<div>{[]}{[<div key="a" />]}</div>, container));
}
