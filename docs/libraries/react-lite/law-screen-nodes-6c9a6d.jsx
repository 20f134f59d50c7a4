// reconform case: version=1 property="page" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law screen nodes" features=["sibling-texts"]
// First difference: In step 3, going by a fresh mount, <div> should hold nothing but holds `ne`.
export default function ({ React, ReactDOM, container, step }) {
  const byId = (id) => document.getElementById(id);
  const textsIn = (id) =>
    [...(byId(id)?.childNodes ?? [])].filter((node) => node.nodeType === 3 && node.data);
  step(() => ReactDOM.render(<div id="e3">one</div>, container));
  step(() => {
    for (const node of textsIn('e3')) {
      node.splitText(1);
    }
  });
  step(() => ReactDOM.render(<div />, container));
}
