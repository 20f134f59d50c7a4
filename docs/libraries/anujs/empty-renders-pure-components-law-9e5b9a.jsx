// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law unmount never" features=["empty-renders","pure-components"]
// First difference: In step 2, A has left, but its componentWillUnmount never runs.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.PureComponent {
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><A /><div><A /></div></div>, container));
  step(() => ReactDOM.render(<div><A /><div /></div>, container));
}
