// reconform case: version=1 property="moves" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="a"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<ul><div key="a" /><div /></ul>, container));
  step(() => ReactDOM.render(<ul><div key="a" /></ul>, container));
}
