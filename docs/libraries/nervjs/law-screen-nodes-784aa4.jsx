// reconform case: version=1 property="moves" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["keys"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<div></div><div></div><div></div>` but holds `<div></div><div></div><div></div><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div key="c" /><div /><div /></div>, container));
  step(() => ReactDOM.render(<div><div key="d" /><div /><div key="c" /></div>, container));
}
