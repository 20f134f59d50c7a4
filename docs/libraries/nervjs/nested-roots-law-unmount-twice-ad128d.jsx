// reconform case: version=1 property="roots" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount twice" features=["arrays","components","nested-roots","pass-children"]
// First difference: In step 2, componentWillUnmount of A runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <div>{this.props.children}{[this.props.children]}</div>;
    }
  }
  step(() => ReactDOM.render(<A><A /></A>, container));
  step(() => ReactDOM.render(<div />, container));
}
