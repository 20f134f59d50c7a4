// reconform case: version=1 property="mixed" seed=2 impl="reference" oracle="react15"
// kind="extra render" features=["errors","state-reads"]
// First difference: In step 1, there is an extra call of render of A.
export default function ({ React, ReactDOM, container, watch, step }) {
  let calls1 = 0;
  class A extends React.Component {
    render() {
      this.setState({ n: 1 });
      if (++calls1 <= 1) {
        throw new Error('planned');
      }
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
}
