// reconform case: version=1 property="hydration" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law markup parsed" features=["selects","server"]
// First difference: In step 2, going by a client mount, `selected` on <option></option> should be false but is true.
export default function ({ React, ReactDOM, container, step }) {
  let page;
  step(() => (page = () => <select value="a"><option /></select>));
  step(() => (container.innerHTML = ReactDOM.renderToString(page())));
}
