// reconform case: version=1 property="effects" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects never" features=["components","effects","pass-children"]
// First difference: In step 2, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, step }) {
  class B extends React.Component {
    render() {
      return this.props.children;
    }
  }
  function A() {
    React.useEffect(() => {
      return () => {};
    });
    return <div />;
  }
  step(() => ReactDOM.render(<B><div /><A /></B>, container));
  step(() => ReactDOM.render(<ul />, container));
}
