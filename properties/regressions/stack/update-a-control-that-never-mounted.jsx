// reconform case: version=1 property="errors" seed=894914008 impl="reference" oracle="react15"
// kind="extra componentDidUpdate" features=["hook-updates","invalid-props"]
// First difference: In step 1, there is an extra call of componentDidUpdate of B.
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  let calls1 = 0;
  class B extends React.Component {
    render() {
      if (++calls1 <= 2) {
        at.c1?.setState({ n: 1 });
      }
      return <textarea defaultValue="a">b</textarea>;
    }
  }
  watch(B);
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <B />;
    }
  }
  step(() => ReactDOM.render(<div><A id="c1" /></div>, container));
}
