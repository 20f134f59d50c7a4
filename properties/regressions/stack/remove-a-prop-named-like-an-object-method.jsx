// reconform case: version=1 property="attributes" seed=1450445945 impl="reference" oracle="react15"
// kind="attribute extra" features=["custom-elements","unknown-attributes"]
// First difference: In step 2, `tostring` on <x-box> should be absent but is "x".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<x-box toString="x" />, container));
  step(() => ReactDOM.render(<x-box />, container));
}
