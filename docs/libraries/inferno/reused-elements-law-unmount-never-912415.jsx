// reconform case: version=1 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law unmount never" features=["arrays","components","reused-elements"]
// First difference: In step 3, A has left, but its componentWillUnmount never runs.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<div><div />{(kept['k1'] ??= <A />)}</div>, container));
  step(() => ReactDOM.render(<div>{[]}<div />{(kept['k1'] ??= <A />)}</div>, container));
  step(() => ReactDOM.render(<div><div />{(kept['k1'] ??= <A />)}<div /></div>, container));
}
