// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen misplaced" features=["fragments","function-components","portals"]
// First difference: In step 1, the screen should come to rest as `<aside><i>bb</i><i>bb</i><i>d</i></aside>` but is `<aside><i>bb</i><i>d</i><i>bb</i></aside>`.
export default function ({ React, ReactDOM, container, step }) {
  const aside = document.body.appendChild(document.createElement('aside'));
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  function Panel() {
    return <><i>bb</i><i>bb</i></>;
  }
  step(() => ReactDOM.render(<Portal into={aside}><Panel /><i>d</i></Portal>, container), {
    shows: '<aside><i>bb</i><i>bb</i><i>d</i></aside>',
  });
}
