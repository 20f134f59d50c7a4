// reconform case: version=1 property="portals" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law portals stays" features=["portals"]
// First difference: In step 2, the portal has left, so the container should hold nothing but holds `x`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  step(() => ReactDOM.render(<div>{ReactDOM.createPortal('x', overlay)}</div>, container));
  step(() => ReactDOM.render(<div />, container));
}
