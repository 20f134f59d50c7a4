// reconform case: version=1 property="refs" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount called afterwards" features=["hook-updates"]
// First difference: In step 2, render of A runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    componentWillUnmount() {
      this.setState({ n: 1 });
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<div />, container));
}
