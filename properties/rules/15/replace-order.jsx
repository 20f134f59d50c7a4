// Rule 2.4 of React 15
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
  step(() => ReactDOM.render(<p><A /></p>, container));
  step(() => ReactDOM.render(<p><B /></p>, container));
  step(() => ReactDOM.render(<p><A key="x" /></p>, container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p>
//       <div></div>
//     </p>
//   step 2
//     componentWillUnmount  A
//     componentWillMount  B
//     render  B
//     componentDidMount  B
//   step 3
//     componentWillMount  A(2)
//     render  A(2)
//     componentWillUnmount  B
//     componentDidMount  A(2)
