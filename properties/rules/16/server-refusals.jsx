// Rule 12.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const Lazy = React.lazy(() => new Promise(() => {}));
  class Boundary extends React.Component {
    static getDerivedStateFromError = () => ({ hasFailed: true });
    render() {
      return this.state ? 'fallback' : this.props.children;
    }
  }
  const attempt = (name, child) => step(() => {
    try {
      log(name, ReactDOM.renderToString(<Boundary>{child}</Boundary>));
    } catch {
      log(name, 'throws');
    }
  });
  attempt('Suspense', <React.Suspense fallback="wait">a</React.Suspense>);
  attempt('portal', ReactDOM.createPortal('a', container));
  attempt('lazy', <Lazy />);
}

// On React 16:
//   step 1
//     log Suspense  "throws"
//   step 2
//     log portal  "throws"
//   step 3
//     log lazy  "throws"
