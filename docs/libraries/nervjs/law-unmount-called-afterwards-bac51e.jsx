// reconform case: version=1 property="refs" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount called afterwards" features=["refs","set-state"]
// First difference: In step 2, render of A#c6 runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() =>
    ReactDOM.render(
      <div><div ref={() => at.c6?.setState({ n: 1 })} /><A id="c6" /></div>,
      container,
    ),
  );
  step(() => ReactDOM.render(<div />, container));
}
