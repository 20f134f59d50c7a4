// reconform case: version=1 property="dom" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="c"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<ul><div key="e" /><div key="c" /></ul>, container));
  step(() => ReactDOM.render(<ul><div key="c" /><div key="e" /></ul>, container));
}
