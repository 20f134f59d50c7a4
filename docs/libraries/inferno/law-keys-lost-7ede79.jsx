// reconform case: version=1 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="e"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div key="e" /><div /></div>, container));
  step(() => ReactDOM.render(<div><div key="e" /></div>, container));
}
