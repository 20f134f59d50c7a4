// reconform case: version=1 property="fragments" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen nodes" features=["portals"]
// First difference: In step 2, going by a fresh mount, the container should hold `<div></div>` but holds nothing.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const drawer = addContainer();
  const overlay = addContainer();
  step(() => ReactDOM.render(ReactDOM.createPortal(<div />, drawer), container));
  step(() => ReactDOM.render(ReactDOM.createPortal(<div />, overlay), container));
}
