// Rule 3.3 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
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
  const add = ({ n }) => ({ n: n + 1 });
  step(() =>
    ReactDOM.unstable_batchedUpdates(() => {
      a.setState(add);
      a.setState(add);
    }),
  );
  step(() => a.setState(() => null));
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
//     <p>2</p>
//   step 3
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
