// Rule 2.2 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    render() {
      return <p><B id="1" /><B id="2" /></p>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentWillMount  B#1
//     render  B#1
//     componentWillMount  B#2
//     render  B#2
//     componentDidMount  B#1
//     componentDidMount  B#2
//     componentDidMount  A
//     <p>
//       <div></div>
//       <div></div>
//     </p>
//   step 2
//     componentWillReceiveProps  A
//     componentWillUpdate  A
//     render  A
//     componentWillReceiveProps  B#1
//     componentWillUpdate  B#1
//     render  B#1
//     componentWillReceiveProps  B#2
//     componentWillUpdate  B#2
//     render  B#2
//     componentDidUpdate  B#1
//     componentDidUpdate  B#2
//     componentDidUpdate  A
