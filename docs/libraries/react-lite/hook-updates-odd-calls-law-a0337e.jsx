// reconform case: version=1 property="lifecycle" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law unmount called afterwards" features=["hook-updates","odd-calls"]
// First difference: In step 2, shouldComponentUpdate of A#c3 runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class A extends React.Component {
    shouldComponentUpdate(nextProps, nextState) {
      return true;
    }
    componentWillMount() {
      at.c3?.setState({ n: 1 });
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<div><A id="c3" /></div>, container));
  step(() => ReactDOM.render(<span><A /></span>, container));
}
