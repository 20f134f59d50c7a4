// reconform case: version=1 property="server" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law markup parsed" features=["attributes","odd-values","server"]
// First difference: In step 1, going by a client mount, `class` on <div> should be "true" but is "".
export default function ({ React, ReactDOM, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const preview = addContainer();
  step(() => (preview.innerHTML = ReactDOM.renderToString(<div className={true} />)));
}
