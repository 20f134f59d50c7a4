// reconform case: version=1 property="errors" seed=2 impl="reference" oracle="react15"
// kind="node is null instead of a value" features=["components","error-boundaries","invalid-calls"]
// First difference: In step 1, in componentWillUnmount of B, `node` should be not to be found but is null.
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
    getChildContext() {
      return { undeclared: 1 };
    }
    render() {
      return <div />;
    }
  }
  watch(B);
  class A extends React.Component {
    unstable_handleError() {}
    render() {
      return <B />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
