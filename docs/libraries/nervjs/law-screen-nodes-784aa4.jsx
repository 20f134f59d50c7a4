// reconform case: version=1 property="dom" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["keys"]
// First difference: In step 2, going by a fresh mount, <ul> should hold `<div></div><div></div><div></div>` but holds `<div></div><div></div><div></div><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<ul><div key="b" /><div /><div /></ul>, container));
  step(() => ReactDOM.render(<ul><div key="a" /><div /><div key="b" /></ul>, container));
}
