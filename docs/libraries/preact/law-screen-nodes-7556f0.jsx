// reconform case: version=1 property="hydration" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["mismatches"]
// First difference: In step 2, going by a fresh mount, the container should hold `<div></div>` but holds `<div></div>\n`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => container.append('\n'));
  step(() => ReactDOM.hydrate(<div />, container));
}
