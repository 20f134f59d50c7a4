// Rule 1.4 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<p>{null}<A /></p>, container));
  step(() => ReactDOM.render(<p><A /></p>, container));
  step(() => ReactDOM.render(<p>{null}<A /></p>, container));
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
//   step 3
//     componentWillMount  A(2)
//     render  A(2)
//     componentWillUnmount  A
//     componentDidMount  A(2)
