// reconform case: version=1 property="batching" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law updates class" features=["force-update","hook-updates"]
// First difference: In step 1, `state.n` of A#c1 was set to 1, but it is 0.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class A extends React.Component {
    state = { n: 0 };
    componentDidMount() {
      this.setState({ n: 1 });
      at.c1?.forceUpdate();
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A id="c1" />, container));
}
