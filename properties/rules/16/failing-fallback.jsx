// Rule 9.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class Boundary extends React.Component {
    state = {};
    static getDerivedStateFromError = () => ({ failed: true });
    componentDidCatch() {
      log('componentDidCatch');
    }
    render() {
      return this.state.failed ? 'failed' : this.props.children;
    }
  }
  function Broken() {
    throw new Error('planned');
  }
  class Inner extends React.Component {
    state = {};
    static getDerivedStateFromError = () => ({ failed: true });
    render() {
      log('Inner', this.state);
      return <Broken />;
    }
  }
  step(() => ReactDOM.render(<Boundary><Inner /></Boundary>, container));
}

// On React 16:
//   step 1
//     log Inner  {}
//     log Inner  failed: true
//     log componentDidCatch
//     "failed"
