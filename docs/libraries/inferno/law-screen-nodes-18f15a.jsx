// reconform case: version=1 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen nodes" features=["arrays","reused-elements"]
// First difference: In step 3, going by a fresh mount, <div> should hold `<div></div><div></div><div></div>` but holds `<div></div><div></div><div></div><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  step(() => ReactDOM.render(<div><div />{(kept['k1'] ??= <div />)}</div>, container));
  step(() => ReactDOM.render(<div>{[]}<div />{(kept['k1'] ??= <div />)}</div>, container));
  step(() => ReactDOM.render(<div><div />{(kept['k1'] ??= <div />)}<div /></div>, container));
}
