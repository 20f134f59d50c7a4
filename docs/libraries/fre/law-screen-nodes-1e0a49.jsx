// reconform case: version=1 property="dom" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["fragments"]
// First difference: In step 2, going by a fresh mount, <ul> should hold `x<div></div>` but holds `<div></div>x`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<ul><React.Fragment /><div /></ul>, container));
  step(() => ReactDOM.render(<ul><React.Fragment>x</React.Fragment><div /></ul>, container));
}
