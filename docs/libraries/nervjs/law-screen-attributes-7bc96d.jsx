// reconform case: version=1 property="rarities" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen attributes" features=["attributes"]
// First difference: In step 2, going by a fresh mount, `class` on <div> should be absent but is "null".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div />, container));
  step(() => ReactDOM.render(<div className={null} />, container));
}
