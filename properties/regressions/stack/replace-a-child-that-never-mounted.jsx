// reconform case: version=1 property="errors" seed=1592813571 impl="reference" oracle="react15"
// kind="extra componentWillUnmount" features=["invalid-calls","set-state"]
// First difference: In step 1, there is an extra call of componentWillUnmount of B.
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
    getChildContext() {
      return { undeclared: 1 };
    }
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    state = { n: 0 };
    render() {
      this.setState({ n: 1 });
      return this.state.n % 2 ? <div /> : <B />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
