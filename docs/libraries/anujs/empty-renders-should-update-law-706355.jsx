// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law unmount never" features=["empty-renders","fragments","should-update"]
// First difference: In step 2, B has left, but its componentWillUnmount never runs.
export default function ({ React, ReactDOM, container, step }) {
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    shouldComponentUpdate(nextProps, nextState) {
      return false;
    }
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><A /><React.Fragment><B /></React.Fragment></div>, container));
  step(() => ReactDOM.render(<div><A /><React.Fragment /></div>, container));
}
