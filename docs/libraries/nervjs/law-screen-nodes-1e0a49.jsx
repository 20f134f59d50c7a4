// reconform case: version=1 property="fragments" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["arrays"]
// First difference: In step 2, going by a fresh mount, the container should hold `<div></div>` but holds `<div></div><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render([<div />, [<div />]], container));
  step(() => ReactDOM.render(<div />, container));
}
