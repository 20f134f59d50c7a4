// reconform case: version=1 property="context" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen nodes" features=["context","function-components","reused-elements"]
// First difference: In step 2, going by a fresh mount, <div> should hold nothing but holds `1`.
export default function ({ React, ReactDOM, container, step }) {
  class Provide extends React.Component {
    static childContextTypes = { x: () => null };
    getChildContext() {
      return { x: this.props.n };
    }
    render() {
      return <div>{this.props.children}</div>;
    }
  }
  const kept = {};
  function A(props, context) {
    return <div>{context.x}</div>;
  }
  step(() => ReactDOM.render(<Provide><div />{(kept['k1'] ??= <A />)}</Provide>, container));
  step(() => ReactDOM.render(<Provide n={1}>{(kept['k1'] ??= <A />)}</Provide>, container));
}
