// reconform case: version=1 property="page" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law keys lost" features=["arrays","keys"]
// First difference: In step 2, <p key="a"> keeps its parent, key and type but gets a new <p> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><p />{[<p key="a" />]}</div>, container));
  step(() => ReactDOM.render(<div><p key="a" />{[<p key="a" />]}</div>, container));
}
