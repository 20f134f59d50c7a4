// Rule 1.3 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  const { Fragment } = React;
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<Fragment><A /></Fragment>, container));
  step(() => ReactDOM.render(<Fragment><Fragment><A /></Fragment></Fragment>, container));
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <div></div>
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
