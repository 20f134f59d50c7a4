// reconform case: version=1 property="effects" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["function-components","reused-elements"]
// First difference: In step 1, going by a fresh mount, <div> should hold `<div></div><div></div>` but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  function A() {
    return (kept['k1'] ??= <div />);
  }
  step(() => ReactDOM.render(<div><A /><A /></div>, container));
}
