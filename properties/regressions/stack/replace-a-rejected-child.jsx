// reconform case: version=1 property="errors" seed=1592813571 impl="reference" oracle="react15"
// kind="extra componentWillMount" features=["components","error-boundaries","invalid-props"]
// First difference: In step 1, there is an extra call of componentWillMount of B.
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    state = { n: 0 };
    unstable_handleError() {
      this.setState({ failed: true });
      throw new Error('planned');
    }
    render() {
      if (this.state.failed) return <B />;
      return <br>x</br>;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
