// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["arrays"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<div></div><i></i>` but holds `<i></i><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div /><div />{[<div />]}<i /></div>, container));
  step(() => ReactDOM.render(<div>{[]}{[<div />]}<i /></div>, container));
}
