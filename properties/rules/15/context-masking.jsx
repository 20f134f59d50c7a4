// Rule 5.5 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  class B extends React.Component {
    static contextTypes = { x: () => null };
    componentDidMount() {
      log('context', this.context);
    }
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    static childContextTypes = { x: () => null, y: () => null };
    getChildContext() {
      return { x: this.props.x, y: 1 };
    }
    render() {
      return <B />;
    }
  }
  step(() => ReactDOM.render(<A x={1} />, container));
}

// On React 15:
//   step 1
//     log context  x: 1
//     <div></div>
