// Rule 10.5 of React 16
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
  let reject;
  const Lazy = React.lazy(() => new Promise((resolve, fail) => { reject = fail; }));
  step(() => ReactDOM.render(<Boundary><React.Suspense fallback="wait"><Lazy /></React.Suspense></Boundary>, container));
  step(() => reject(new Error('planned')));
}

// On React 16:
//   step 1
//     "wait"
//   step 2
//     log componentDidCatch
//     "failed"
