// reconform case: version=1 property="mixed" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen nodes" features=["page-texts"]
// First difference: In step 3, going by a fresh mount, <div> should hold `12` but holds `12ne`.
export default function ({ React, ReactDOM, container, step }) {
  const byId = (id) => document.getElementById(id);
  const textsIn = (id) =>
    [...(byId(id)?.childNodes ?? [])].filter((node) => node.nodeType === 3 && node.data);
  step(() => ReactDOM.render(<div id="e4">one</div>, container));
  step(() => {
    for (const node of textsIn('e4')) {
      node.splitText(1);
    }
  });
  step(() => ReactDOM.render(<div>{12}</div>, container));
}
