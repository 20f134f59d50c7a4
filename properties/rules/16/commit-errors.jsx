// Rule 9.5 of React 16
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
  function Faulty() {
    React.useLayoutEffect(() => {
      throw new Error('planned');
    });
    return null;
  }
  class Sibling extends React.Component {
    render() {
      return <b />;
    }
  }
  watch(Sibling);
  step(() => ReactDOM.render(<Boundary><Faulty /><Sibling /></Boundary>, container));
}

// On React 16:
//   step 1
//     componentWillMount  Sibling
//     render  Sibling
//     componentDidMount  Sibling
//     componentWillUnmount  Sibling
//     log componentDidCatch
//     "failed"
