// Rule 2.1 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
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
