// reconform case: version=1 property="batching" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law callbacks never" features=["callbacks"]
// First difference: In step 2, the callback of setState on B#c3 never runs.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class B extends React.Component {
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  class A extends React.Component {
    render() {
      return <B id="c3" />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => at.c3?.setState(null, () => {}));
}
