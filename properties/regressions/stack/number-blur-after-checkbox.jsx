// reconform case: version=1 property="forms" seed=2 impl="reference" oracle="react15"
// kind="attribute value" features=["checkboxes","input-types"]
// First difference: In step 5, `value` on <input> should be "a" but is "".
export default function ({ React, ReactDOM, container, step }) {
  const byId = (id) => document.getElementById(id);
  step(() => ReactDOM.render(<div><input type="checkbox" value="a" /></div>, container));
  step(() => ReactDOM.render(<div><input id="e5" /></div>, container));
  step(() => byId('e5')?.focus());
  step(() => ReactDOM.render(<div><input id="e5" type="number" /></div>, container));
  step(() => byId('e5')?.blur());
}
