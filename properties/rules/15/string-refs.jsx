// Rule 5.3 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const report = (instance) => log('refs', instance, Object.keys(instance.refs));
  class B extends React.Component {
    componentDidMount() {
      report(this);
    }
    render() {
      return this.props.children;
    }
  }
  class A extends React.Component {
    componentDidMount() {
      report(this);
    }
    render() {
      return (
        <B>
          <p ref="x" />
        </B>
      );
    }
  }
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     log refs  B  []
//     log refs  A  ["x"]
//     <p></p>
