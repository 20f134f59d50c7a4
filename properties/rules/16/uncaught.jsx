// Rule 9.6 of React 16
export default function ({ React, ReactDOM, container, log, watch, step }) {
  function Broken() {
    throw new Error('planned');
  }
  class A extends React.Component {
    render() {
      return <p>{this.props.children}</p>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() => {
    try {
      ReactDOM.render(<A><Broken /></A>, container);
    } catch {
      log('thrown');
    }
  });
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p></p>
//   step 2
//     componentWillReceiveProps  A
//     componentWillUpdate  A
//     render  A
//     componentWillUnmount  A
//     log thrown
//     (empty)
