// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law refs stale" features=["components","refs"]
// First difference: In step 2, a ref that is on no element still holds A.
export default function ({ React, ReactDOM, container, log, step }) {
  const otherRef = (value) => log('ref', 'otherRef', value);
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A ref={otherRef} />, container));
  step(() => ReactDOM.render(<A />, container));
}
