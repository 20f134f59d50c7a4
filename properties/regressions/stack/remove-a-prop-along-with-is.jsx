// reconform case: version=1 property="attributes" seed=789122327 impl="reference" oracle="react15"
// kind="attribute extra" features=["custom-elements"]
// First difference: In step 2, `htmlfor` on <div> should be absent but is "x".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div is="x-box" htmlFor="x" />, container));
  step(() => ReactDOM.render(<div />, container));
}
