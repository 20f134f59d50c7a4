// reconform case: version=1 property="attributes" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["svg"]
// First difference: In step 2, going by a fresh mount, <svg:svg> should hold `<svg:div></svg:div>` but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<svg orient="x" />, container));
  step(() => ReactDOM.render(<svg><div /></svg>, container));
}
