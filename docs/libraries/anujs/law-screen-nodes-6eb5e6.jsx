// reconform case: version=1 property="attributes" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen nodes" features=["inner-html"]
// First difference: In step 2, going by a fresh mount, <div> should hold nothing but holds `false`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div dangerouslySetInnerHTML={null} />, container));
  step(() => ReactDOM.render(<div />, container));
}
