// reconform case: version=1 property="portals" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law portals stays" features=["portals"]
// First difference: In step 2, the portal has left, so the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);
  const drawer = addContainer();
  step(() => ReactDOM.render(<Portal into={drawer} />, container));
  step(() => ReactDOM.render(<Portal><div /></Portal>, container));
}
