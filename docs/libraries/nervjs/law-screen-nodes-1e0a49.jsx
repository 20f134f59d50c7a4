// reconform case: version=1 property="identity" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["fragments"]
// First difference: In step 2, going by a fresh mount, <ul> should hold `<div></div><div></div><i></i><div></div>` but holds `<div></div><div></div><div></div><i></i>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<ul><React.Fragment><div /><i /></React.Fragment><div /></ul>, container),
  );
  step(() =>
    ReactDOM.render(
      <ul><React.Fragment><div /><div /><i /></React.Fragment><div /></ul>,
      container,
    ),
  );
}
