// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["arrays","portals"]
// First difference: In step 1, going by a fresh mount, the container should hold `<div></div><u></u><div></div>` but holds `<div></div><div></div><u></u>`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);
  step(() => ReactDOM.render(<Portal>{[<div />, <u />]}<div /></Portal>, container));
}
