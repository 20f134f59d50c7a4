// Rule 3.2 of React 15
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
    ReactDOM.unstable_batchedUpdates(() => {
      a.setState({ n: 1 });
      a.setState({ n: 2 });
      log('inside', a.state.n);
    });
    log('after', a.state.n);
  });
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p>0</p>
//   step 2
//     log inside  0
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
//     log after  2
//     <p>2</p>
