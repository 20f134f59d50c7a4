// reconform case: version=1 property="dom" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law keys lost" features=["keys"]
// First difference: In step 2, <div key="a"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div key="c" /><div key="a" /></div>, container));
  step(() => ReactDOM.render(<div><div key="a" /><div key="c" /></div>, container));
}
