// reconform case: version=1 property="batching" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law callbacks never" features=["callbacks"]
// First difference: In step 2, the callback of setState on A#c1 never runs.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A id="c1" />, container));
  step(() => at.c1?.setState(null, function () {}));
}
