// reconform case: version=1 property="batching" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law callbacks twice" features=["callbacks","hook-updates"]
// First difference: In step 3, the callback of setState on B#c2 runs a second time.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class B extends React.Component {
    componentWillUnmount() {
      at.c2?.setState(null, () => {});
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  class A extends React.Component {
    render() {
      return <B />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<B id="c2" />, container));
  step(() => ReactDOM.render(<B />, container));
}
