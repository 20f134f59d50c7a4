// reconform case: version=1 property="histories" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law unmount called afterwards" features=["set-state","should-update"]
// First difference: In step 3, shouldComponentUpdate of A#g runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class A extends React.Component {
    shouldComponentUpdate(nextProps, nextState) {
      return false;
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<div><A id="g" /></div>, container));
  step(() => ReactDOM.render(<div />, container));
  step(() => at.g?.setState({ n: 1 }));
}
