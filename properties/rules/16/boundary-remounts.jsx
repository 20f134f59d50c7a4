// Rule 9.2 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  function Broken() {
    throw new Error('planned');
  }
  class Kept extends React.Component {
    render() {
      return <b />;
    }
  }
  watch(Kept);
  class Boundary extends React.Component {
    state = {};
    static getDerivedStateFromError = () => ({ failed: true });
    render() {
      return <p><Kept />{this.props.risky && !this.state.failed && <Broken />}</p>;
    }
  }
  step(() => ReactDOM.render(<Boundary />, container));
  step(() => ReactDOM.render(<Boundary risky />, container));
}

// On React 16:
//   step 1
//     componentWillMount  Kept
//     render  Kept
//     componentDidMount  Kept
//     <p>
//       <b></b>
//     </p>
//   step 2
//     componentWillReceiveProps  Kept
//     componentWillUpdate  Kept
//     render  Kept
//     componentWillMount  Kept(2)
//     render  Kept(2)
//     componentWillUnmount  Kept
//     componentDidMount  Kept(2)
