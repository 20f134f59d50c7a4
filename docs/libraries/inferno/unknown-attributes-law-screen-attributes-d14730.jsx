// reconform case: version=1 property="attributes" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen attributes" features=["unknown-attributes"]
// First difference: In step 2, going by a fresh mount, `class` on <div> should be absent but is "".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div />, container));
  step(() => ReactDOM.render(<div suppressContentEditableWarning="x" className="" />, container));
}
