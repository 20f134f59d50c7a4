// reconform case: version=1 property="forms" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law screen attributes" features=["selects"]
// First difference: In step 2, going by a fresh mount, `value` on <option> should be absent but is "".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<option value="a" />, container));
  step(() => ReactDOM.render(<option />, container));
}
