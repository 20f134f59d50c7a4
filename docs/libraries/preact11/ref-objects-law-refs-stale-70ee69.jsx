// reconform case: version=1 property="refs" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law refs stale" features=["components","ref-objects"]
// First difference: In step 2, a ref that is on no element still holds B.
export default function ({ React, ReactDOM, container, step }) {
  const refObject = React.createRef();
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    render() {
      return <B ref={refObject} />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<div />, container));
}
