// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen content" features=["empty-renders","should-update"]
// First difference: In step 2, the screen should come to rest as `<div><i>text</i></div>` but is `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  class Empty extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><Empty /></div>, container), { shows: '<div></div>' });
  step(() => ReactDOM.render(<div><Empty /><i>text</i></div>, container), {
    shows: '<div><i>text</i></div>',
  });
}
