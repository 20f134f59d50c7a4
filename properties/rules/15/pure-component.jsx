// Rule 2.6 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.PureComponent {
    render() {
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A n={1} />, container));
  step(() => ReactDOM.render(<A n={1} />, container));
  step(() => ReactDOM.render(<A n={{}} />, container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <div></div>
//   step 2
//     componentWillReceiveProps  A
//   step 3
//     componentWillReceiveProps  A
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
