// Rule 2.3 of React 15
export default function ({ React, ReactDOM, container, log, watch, step }) {
  class B extends React.Component {
    componentWillUnmount() {
      log('connected', ReactDOM.findDOMNode(this).isConnected);
    }
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    render() {
      return <B />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.unmountComponentAtNode(container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentWillMount  B
//     render  B
//     componentDidMount  B
//     componentDidMount  A
//     <div></div>
//   step 2
//     componentWillUnmount  A
//     componentWillUnmount  B
//     log connected  true
//     (empty)
