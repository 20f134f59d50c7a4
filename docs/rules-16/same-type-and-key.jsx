// Rule 1.2 in ../semantics-16.md
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<p>{false}<A key="a" /></p>, container));
  step(() => ReactDOM.render(<p><A key="a" /><hr /></p>, container));
  step(() => ReactDOM.render(<p><A key="b" /><hr /></p>, container));
}

// On React 16:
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
//     <p>
//       <div></div>
//       <hr></hr>
//     </p>
//   step 3
//     componentWillMount  A(2)
//     render  A(2)
//     componentWillUnmount  A
//     componentDidMount  A(2)
