// findDOMNode crashes on a component whose mount was cut short.
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
    getChildContext() {
      return { undeclared: 1 };
    }
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    unstable_handleError() {}
    render() {
      return <B />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
