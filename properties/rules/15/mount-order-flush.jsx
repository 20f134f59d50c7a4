// Rule 3.4 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  class B extends React.Component {
    componentDidMount() {
      at.b = this;
    }
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    componentDidMount() {
      at.a = this;
    }
    render() {
      return <B />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() =>
    ReactDOM.unstable_batchedUpdates(() => {
      at.b.setState({ n: 1 });
      at.a.setState({ n: 1 });
    }),
  );
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentWillMount  B
//     render  B
//     componentDidMount  B
//     componentDidMount  A
//     <div></div>
//   step 2
//     componentWillUpdate  A
//     render  A
//     componentWillReceiveProps  B
//     componentWillUpdate  B
//     render  B
//     componentDidUpdate  B
//     componentDidUpdate  A
