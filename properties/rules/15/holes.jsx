// Rule 1.3 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<p>{false}<A /></p>, container));
  step(() => ReactDOM.render(<p><b /><A /></p>, container));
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
//     <p>
//       <b></b>
//       <div></div>
//     </p>
