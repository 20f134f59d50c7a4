// reconform case: version=1 property="attributes" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law screen nodes" features=["inner-html"]
// First difference: In step 2, going by a fresh mount, <div> should hold nothing but holds `<b>x</b>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div dangerouslySetInnerHTML={{ __html: '<b>x</b>' }} />, container));
  step(() => ReactDOM.render(<div dangerouslySetInnerHTML={{ __html: null }} />, container));
}
