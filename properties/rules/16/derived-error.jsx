// Rule 9.1 of React 16
export default function ({ React, ReactDOM, container, log, watch, step }) {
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
  class Sibling extends React.Component {
    render() {
      return <b />;
    }
  }
  watch(Sibling);
  step(() => ReactDOM.render(<Boundary><Broken /><Sibling /></Boundary>, container));
}

// On React 16:
//   step 1
//     componentWillMount  Sibling
//     render  Sibling
//     log componentDidCatch
//     "failed"
