// reconform case: version=1 property="portals" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law portals stays" features=["portals"]
// First difference: In step 2, the portal has left, so the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const drawer = addContainer();
  const overlay = addContainer();
  step(() => ReactDOM.render(ReactDOM.createPortal(<div />, drawer), container));
  step(() => ReactDOM.render(ReactDOM.createPortal(<div />, overlay), container));
}
