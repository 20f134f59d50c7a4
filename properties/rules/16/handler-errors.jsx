// Rule 9.7 of React 16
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
  const fail = () => {
    throw new Error('planned');
  };
  step(() => ReactDOM.render(<Boundary><button onClick={fail} /></Boundary>, container));
  step(() => container.firstChild.click());
}

// On React 16:
//   step 1
//     <button></button>
//   step 2
//     throws
