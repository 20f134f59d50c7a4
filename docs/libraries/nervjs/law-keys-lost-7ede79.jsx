// reconform case: version=1 property="dom" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="b"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<ul><div key="b" /></ul>, container));
  step(() => ReactDOM.render(<ul><div /><div key="b" /></ul>, container));
}
