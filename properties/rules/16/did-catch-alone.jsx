// Rule 9.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Broken() {
    throw new Error('planned');
  }
  class Boundary extends React.Component {
    state = {};
    componentDidCatch(error, { componentStack }) {
      log('caught', container.textContent, componentStack);
      this.setState({ failed: true });
    }
    render() {
      return this.state.failed ? 'failed' : this.props.children;
    }
  }
  step(() => ReactDOM.render(<Boundary>fine</Boundary>, container));
  step(() => ReactDOM.render(<Boundary><p><Broken /></p></Boundary>, container));
}

// On React 16:
//   step 1
//     "fine"
//   step 2
//     log caught  "", "\n    in Broken\n    in p\n    in Boundary"
//     "failed"
