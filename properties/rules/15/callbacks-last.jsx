// Rule 3.7 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  let a;
  const keep = (instance) => {
    a = instance ?? a;
  };
  class A extends React.Component {
    componentDidUpdate() {
      if (this.state.n === 1) this.setState({ n: 2 });
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A ref={keep} />, container));
  step(() =>
    ReactDOM.unstable_batchedUpdates(() => a.setState({ n: 1 }, () => log('callback', a.state))),
  );
}

// On React 15:
//   step 1
//     <div></div>
//   step 2
//     log callback  n: 2
