// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen content" features=["portals"]
// First difference: In step 2, the screen should come to rest as `<div></div><footer><i>b</i></footer>` but is `<div></div><aside><i>b</i></aside>`.
export default function ({ React, ReactDOM, container, step }) {
  const aside = document.body.appendChild(document.createElement('aside'));
  const footer = document.body.appendChild(document.createElement('footer'));
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  step(() => ReactDOM.render(<div><Portal into={aside} /></div>, container), {
    shows: '<div></div>',
  });
  step(() => ReactDOM.render(<div><Portal into={footer}><i>b</i></Portal></div>, container), {
    shows: '<div></div><footer><i>b</i></footer>',
  });
}
