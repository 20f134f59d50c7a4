// reconform case: version=1 property="fragments" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law keys lost" features=["arrays","fragments","keys"]
// First difference: In step 2, <div key="a"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<div>{'x'}<React.Fragment><div key="a" /></React.Fragment></div>, container),
  );
  step(() =>
    ReactDOM.render(<div>{[]}<React.Fragment><div key="a" /></React.Fragment></div>, container),
  );
}
