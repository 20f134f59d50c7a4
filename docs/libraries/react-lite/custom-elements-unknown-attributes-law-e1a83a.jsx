// reconform case: version=1 property="attributes" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law screen attributes" features=["custom-elements","unknown-attributes"]
// First difference: In step 2, going by a fresh mount, `x-y` on <div> should be absent but is "x".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><div is="x-box" /></div>, container));
  step(() => ReactDOM.render(<div><div x-y="x" /></div>, container));
}
