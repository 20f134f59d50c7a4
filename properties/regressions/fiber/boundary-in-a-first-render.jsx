// reconform case: version=1 property="did-catch" seed=1 impl="fiber" oracle="react16"
// kind="extra shouldComponentUpdate" features=["components","did-catch"]
// First difference: In step 1, there is an extra call of shouldComponentUpdate of A.
export default function ({ React, ReactDOM, container, watch, step }) {
  class B extends React.Component {
    render() {
      return this.state.n % 2 ? <div /> : <div />;
    }
  }
  class A extends React.Component {
    componentDidCatch(error) {}
    shouldComponentUpdate(nextProps, nextState) {
      return true;
    }
    render() {
      return <B />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
}
