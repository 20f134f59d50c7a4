// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen misplaced" features=["portals"]
// First difference: In step 2, the screen should come to rest as `<div></div><footer><p></p>aa<i>e</i></footer>` but is `<div></div><footer><p></p><i>e</i>aa</footer>`.
export default function ({ React, ReactDOM, container, step }) {
  const footer = document.body.appendChild(document.createElement('footer'));
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  step(() => ReactDOM.render(<div><Portal into={footer}><i>e</i></Portal></div>, container), {
    shows: '<div></div><footer><i>e</i></footer>',
  });
  step(
    () => ReactDOM.render(<div><Portal into={footer}><p />{'aa'}<i>e</i></Portal></div>, container),
    { shows: '<div></div><footer><p></p>aa<i>e</i></footer>' },
  );
}
