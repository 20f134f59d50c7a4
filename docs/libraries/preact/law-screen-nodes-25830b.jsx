// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["portals"]
// First difference: In step 2, going by a fresh mount, the container should hold `<p></p>d<div></div>` but holds `<p></p><div></div>d`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);
  step(() => ReactDOM.render(<Portal><div /></Portal>, container));
  step(() => ReactDOM.render(<Portal><p />{'d'}<div /></Portal>, container));
}
