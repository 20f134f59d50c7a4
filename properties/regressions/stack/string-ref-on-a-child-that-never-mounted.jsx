// reconform case: version=1 property="mixed" seed=1010019882 impl="reference" oracle="react15"
// kind="missing unstable_handleError" features=["components","error-boundaries","string-refs"]
// First difference: In step 1, a call of the log "unstable_handleError" (A) is missing.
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
