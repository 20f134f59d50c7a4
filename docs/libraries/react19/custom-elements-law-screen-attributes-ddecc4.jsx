// reconform case: version=1 property="attributes" seed=1 impl="./impl/react19.js" oracle="react16"
// kind="law screen attributes" features=["custom-elements"]
// First difference: In step 2, going by a fresh mount, `class` on <x-box> should be absent but is "undefined".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<x-box className="x" />, container));
  step(() => ReactDOM.render(<x-box />, container));
}
