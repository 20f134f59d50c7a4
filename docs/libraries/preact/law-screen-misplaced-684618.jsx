// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen misplaced" features=["fragments","function-components","portals"]
// First difference: In step 1, the screen should come to rest as `<div></div><aside><i>a</i><i>a</i><i>zz</i></aside>` but is `<div></div><aside><i>a</i><i>zz</i><i>a</i></aside>`.
export default function ({ React, ReactDOM, container, step }) {
  const aside = document.body.appendChild(document.createElement('aside'));
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  function Panel({ text }) {
    return <><i>{text}</i><i>{text}</i></>;
  }
  step(
    () =>
      ReactDOM.render(
        <div><Portal into={aside}><Panel text="a" /><i>zz</i></Portal></div>,
        container,
      ),
    { shows: '<div></div><aside><i>a</i><i>a</i><i>zz</i></aside>' },
  );
}
