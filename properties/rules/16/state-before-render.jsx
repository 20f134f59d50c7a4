// Rule 3.5 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    componentWillMount() {
      this.setState({ from: 'mount' });
    }
    componentWillReceiveProps() {
      this.setState({ from: 'props' });
    }
    render() {
      log('render', this.state.from);
      return null;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}

// On React 16:
//   step 1
//     log render  "mount"
//   step 2
//     log render  "props"
