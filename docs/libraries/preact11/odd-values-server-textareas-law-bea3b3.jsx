// reconform case: version=1 property="hydration" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law markup parsed" features=["odd-values","server","textareas"]
// First difference: In step 2, going by a client mount, `value` on <textarea></textarea> should be "a" but is "".
export default function ({ React, ReactDOM, container, step }) {
  let page;
  step(() => (page = () => <textarea value="a" defaultValue={null} />));
  step(() => (container.innerHTML = ReactDOM.renderToString(page())));
}
