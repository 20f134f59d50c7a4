// Rule 2.3 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(B);
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<B />, container));
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <div></div>
//   step 2
//     componentWillMount  B
//     render  B
//     componentWillUnmount  A
//     componentDidMount  B
