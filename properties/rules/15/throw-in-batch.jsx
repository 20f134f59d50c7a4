// Rule 3.9 of React 15
export default function ({ React, ReactDOM, container, log, watch, step }) {
  let a;
  const keep = (instance) => {
    a = instance ?? a;
  };
  class A extends React.Component {
    state = { n: 0 };
    render() {
      return <p>{this.state.n}</p>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A ref={keep} />, container));
  step(() => {
    try {
      ReactDOM.unstable_batchedUpdates(() => {
        a.setState({ n: 1 });
        throw new Error('planned');
      });
    } catch {
      log('caught', a.state);
    }
  });
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p>0</p>
//   step 2
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
//     log caught  n: 1
//     <p>1</p>
