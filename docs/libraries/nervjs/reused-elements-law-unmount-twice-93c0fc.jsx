// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount twice" features=["components","reused-elements"]
// First difference: In step 3, componentWillUnmount of A runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<div><div><div />{(kept['k1'] ??= <A />)}</div></div>, container));
  step(() => ReactDOM.render(<div><div>{(kept['k1'] ??= <A />)}</div></div>, container));
  step(() => ReactDOM.render(<div />, container));
}
