// reconform case: version=2 property="timelines" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen stale" features=["empty-renders","should-update"]
// First difference: In step 2, the screen should come to rest as `<div><i>e</i></div>` but is `<div><i>ee</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  class Empty extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><Empty /><i>ee</i></div>, container), {
    shows: '<div><i>ee</i></div>',
  });
  step(() => ReactDOM.render(<div><Empty /><i>e</i></div>, container), {
    shows: '<div><i>e</i></div>',
  });
}
