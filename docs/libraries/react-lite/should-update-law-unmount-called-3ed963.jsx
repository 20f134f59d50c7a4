// reconform case: version=1 property="context" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law unmount called afterwards" features=["set-state","should-update"]
// First difference: In step 3, shouldComponentUpdate of B#c9 runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class B extends React.Component {
    shouldComponentUpdate(nextProps, nextState) {
      return nextState.n !== this.state.n;
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  class A extends React.Component {
    render() {
      return <B id="c9" />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<div />, container));
  step(() => at.c9?.setState({ n: 1 }));
}
