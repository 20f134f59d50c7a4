// reconform case: version=1 property="identity" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="e"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<ul><div key="e" /><div /></ul>, container));
  step(() => ReactDOM.render(<ul><div key="e" /></ul>, container));
}
