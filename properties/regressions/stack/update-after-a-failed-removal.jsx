// reconform case: version=1 property="errors" seed=415058127 impl="reference" oracle="react15"
// kind="missing componentDidUpdate" features=["callbacks","error-boundaries","updaters"]
// First difference: In step 1, a call of componentDidUpdate of A#c3 is missing.
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  const Broken = () => {
    throw new Error('planned');
  };
  class A extends React.Component {
    state = { n: 0 };
    unstable_handleError() {
      this.setState({ failed: true });
      this.setState((state, props, context) => {
        at.c3?.setState(
          (state, props, context) => ({ n: 1 }),
          () => {
            at.c3?.setState({ n: 1 });
          },
        );
        return { n: 1 };
      });
      throw new Error('planned');
    }
    render() {
      at[this.props.id] = this;
      if (this.state.failed) return <div />;
      return <div><Broken /></div>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A id="c3" />, container));
}
