// reconform case: version=1 property="dom" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="a"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div>{'x'}<div key="a" /></div>, container));
  step(() => ReactDOM.render(<div><div key="a" /></div>, container));
}
