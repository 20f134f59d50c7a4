// Rule 3.6 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    state = { n: 0 };
    componentWillUpdate(_, nextState) {
      if (nextState.n === 0) this.setState({ n: 1 });
    }
    render() {
      return <p>{this.state.n}</p>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p>0</p>
//   step 2
//     componentWillReceiveProps  A
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
//     <p>1</p>
