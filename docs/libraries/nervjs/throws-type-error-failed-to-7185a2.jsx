// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'appendChild' on 'Node': parameter … is not of typ…" features=["portals"]
// First difference: In step 1, it should not throw, but throws TypeError: Failed to execute 'appendChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  const aside = document.body.appendChild(document.createElement('aside'));
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  step(() => ReactDOM.render(<div><Portal into={aside} /></div>, container), {
    shows: '<div></div>',
  });
}
