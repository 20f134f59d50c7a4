// reconform case: version=3 property="dom" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["jsx-runtime"]
// First difference: In step 1, going by a fresh mount, <div> should hold `0` but holds nothing.
/** @jsxRuntime automatic */
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div>{0}</div>, container));
}
