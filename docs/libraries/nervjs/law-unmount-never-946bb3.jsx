// reconform case: version=1 property="fragments" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount never" features=["components","fragments"]
// First difference: In step 2, A has left, but its componentWillUnmount never runs.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<React.Fragment><div /><A /></React.Fragment>, container));
  step(() => ReactDOM.render(<div />, container));
}
