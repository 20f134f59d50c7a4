// reconform case: version=1 property="errors" seed=169614999 impl="reference" oracle="react15"
// kind="extra componentDidUpdate" features=["hook-updates","invalid-props"]
// First difference: In step 1, there is an extra call of componentDidUpdate of A.
export default function ({ React, ReactDOM, container, watch, step }) {
  let calls1 = 0;
  class A extends React.Component {
    state = { n: 0 };
    render() {
      if (++calls1 <= 1) {
        this.setState({ n: 1 });
      }
      return this.state.n % 2 ? <div /> : <p />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<div><A />{<br>x</br>}</div>, container));
}
