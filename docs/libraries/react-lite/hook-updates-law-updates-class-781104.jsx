// reconform case: version=1 property="mixed" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law updates class" features=["force-update","hook-updates"]
// First difference: In step 2, `state.n` of A was set to 0, but it is 1.
export default function ({ React, ReactDOM, container, step }) {
  let calls1 = 0;
  class A extends React.Component {
    componentWillMount() {
      this.setState({ n: 1 });
    }
    componentWillUpdate() {
      if (++calls1 <= 1) {
        this.setState({ n: 0 });
        this.forceUpdate();
      }
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}
