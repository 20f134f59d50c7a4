// reconform case: version=1 property="refs" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount twice" features=["components","pass-children"]
// First difference: In step 2, componentWillUnmount of A runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <div><div>{this.props.children}</div>{this.props.children}</div>;
    }
  }
  step(() => ReactDOM.render(<A><A /></A>, container));
  step(() => ReactDOM.render(<div />, container));
}
