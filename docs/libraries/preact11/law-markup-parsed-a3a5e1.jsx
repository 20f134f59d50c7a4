// reconform case: version=1 property="server" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law markup parsed" features=["attributes","server"]
// First difference: In step 1, going by a client mount, `htmlfor` on <div> should be "x" but is absent.
export default function ({ React, ReactDOM, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const preview = addContainer();
  step(() => (preview.innerHTML = ReactDOM.renderToString(<div htmlFor="x" />)));
}
