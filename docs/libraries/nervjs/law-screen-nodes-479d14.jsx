// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["arrays","create-context"]
// First difference: In step 2, going by a fresh mount, the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  step(() => ReactDOM.render(<Theme.Provider><div />{[<div />]}</Theme.Provider>, container));
  step(() => ReactDOM.render(<Theme.Provider />, container));
}
