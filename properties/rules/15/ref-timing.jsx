// Rule 5.1 of React 15
export default function ({ React, ReactDOM, container, log, watch, step }) {
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    render() {
      return <B ref={(value) => log('ref', { value })} />;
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
//     log ref  B
//     componentDidMount  A
//     <div></div>
//   step 2
//     componentWillUnmount  A
//     log ref  null
//     componentWillUnmount  B
//     (empty)
