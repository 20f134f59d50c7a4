// reconform case: version=1 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["keys"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<i></i><div></div>` but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div key="c" /></div>, container));
  step(() => ReactDOM.render(<div><i key="c" /><div /></div>, container));
}
