// reconform case: version=1 property="hydration" seed=1 impl="./impl/react16.js" oracle="react15"
// kind="law markup parsed" features=["selects","server"]
// First difference: In step 2, going by a client mount, `selected` on <option></option> should be true but is false.
export default function ({ React, ReactDOM, container, step }) {
  let page;
  step(
    () =>
      (page = () => (
        <select defaultValue={1}>
          <option value={1} />
          <option value={1} />
        </select>
      )),
  );
  step(() => (container.innerHTML = ReactDOM.renderToString(page())));
}
