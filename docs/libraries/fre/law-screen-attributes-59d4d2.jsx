// reconform case: version=1 property="dom" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen attributes" features=[]
// First difference: In step 2, going by a fresh mount, `class` on <div> should be absent but is "".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div className="x" />, container));
  step(() => ReactDOM.render(<div />, container));
}
