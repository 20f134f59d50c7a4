// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'appendChild' on 'Node': parameter … is not of typ…" features=["portals"]
// First difference: In step 1, it should not throw, but throws TypeError: Failed to execute 'appendChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  const footer = document.body.appendChild(document.createElement('footer'));
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  step(() => ReactDOM.render(<Portal into={footer} />, container), { shows: '' });
}
