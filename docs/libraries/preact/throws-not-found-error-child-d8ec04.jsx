// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["arrays","components","keys"]
// First difference: In step 2, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return 'x';
    }
  }
  step(() => ReactDOM.render(<div>{'b'}<div /><div />{[<A />]}</div>, container));
  step(() => ReactDOM.render(<div>{'b'}{[<A key="a" />]}</div>, container));
}
