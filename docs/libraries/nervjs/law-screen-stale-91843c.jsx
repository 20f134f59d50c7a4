// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen stale" features=["fragments","function-components"]
// First difference: In step 2, the screen should come to rest as `<div></div>` but is `<div>ee</div>`.
export default function ({ React, ReactDOM, container, step }) {
  function Panel({ text }) {
    return <><i>{text}</i><i>{text}</i></>;
  }
  step(() => ReactDOM.render(<div><><Panel text="a" />{'ee'}</></div>, container), {
    shows: '<div><i>a</i><i>a</i>ee</div>',
  });
  step(() => ReactDOM.render(<div><></></div>, container), { shows: '<div></div>' });
}
