// Rule 1.2 in ../semantics.md
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<p><A /></p>, container));
  step(() => ReactDOM.render(<p><A /></p>, container));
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
//     componentWillReceiveProps  A
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
//   step 3
//     componentWillMount  A(2)
//     render  A(2)
//     componentWillUnmount  A
//     componentDidMount  A(2)
