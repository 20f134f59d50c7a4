// reconform case: version=1 property="errors" seed=115055773 impl="reference" oracle="react15"
// kind="extra componentDidUpdate" features=["components","error-boundaries"]
// First difference: In step 1, there is an extra call of componentDidUpdate of A.
export default function ({ React, ReactDOM, container, watch, step }) {
  const Broken = () => {
    throw new Error('planned');
  };
  class A extends React.Component {
    state = { n: 0 };
    unstable_handleError() {
      this.setState({ failed: true });
      throw new Error('planned');
    }
    render() {
      if (this.state.failed) return <i />;
      return <div><Broken /></div>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
}
