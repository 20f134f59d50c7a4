// Rule 9.5 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  const Broken = () => {
    throw new Error('planned');
  };
  class A extends React.Component {
    state = {};
    unstable_handleError() {
      this.setState({ failed: true });
    }
    render() {
      return this.state.failed ? <i /> : <Broken />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <i></i>
