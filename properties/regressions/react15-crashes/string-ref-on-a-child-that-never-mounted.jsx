// One boundary crashes as it cleans up, and the next one out is handed that error.
export default function ({ React, ReactDOM, container, log, step }) {
  const Broken = () => {
    throw new Error('planned');
  };
  class B extends React.Component {
    state = { n: 0 };
    unstable_handleError() {
      this.setState({ failed: true });
    }
    render() {
      if (this.state.failed) return <div />;
      return <div><Broken /><div ref="x" /></div>;
    }
  }
  class A extends React.Component {
    unstable_handleError() {
      log('unstable_handleError', this, {});
    }
    render() {
      return (
        <div>
          <B
            ref={() => {
              throw new Error('planned');
            }}
          />
        </div>
      );
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
