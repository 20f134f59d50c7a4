// reconform case: version=1 property="batching" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law callbacks never" features=["callbacks","hook-updates"]
// First difference: In step 1, the callback of setState on A#c4 never runs.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class B extends React.Component {
    componentDidMount() {
      at.c4?.setState(null, function () {});
    }
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <B />;
    }
  }
  step(() => ReactDOM.render(<A id="c4" />, container));
}
