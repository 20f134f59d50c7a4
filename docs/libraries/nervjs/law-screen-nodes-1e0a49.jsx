// reconform case: version=1 property="fragments" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["fragments"]
// First difference: In step 2, going by a fresh mount, <ul> should hold `<div></div>xxy` but holds `<div></div>xyx`.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<ul><React.Fragment>{'x'}<div /></React.Fragment><div /></ul>, container),
  );
  step(() =>
    ReactDOM.render(<ul><React.Fragment><div />{'x'}{'x'}</React.Fragment>{'y'}</ul>, container),
  );
}
