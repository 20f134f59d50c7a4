// reconform case: version=1 property="context" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law context legacy" features=["context","set-state"]
// First difference: In step 3, <Consume> last rendered with `context.x` 1, but its provider has undefined.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class Consume extends React.Component {
    static contextTypes = { x: () => null };
    render() {
      return <b>{this.context.x}</b>;
    }
  }
  class Provide extends React.Component {
    static childContextTypes = { x: () => null };
    getChildContext() {
      return { x: this.props.n };
    }
    render() {
      return <div>{this.props.children}</div>;
    }
  }
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <Consume />;
    }
  }
  step(() => ReactDOM.render(<Provide n={1}><A /></Provide>, container));
  step(() => ReactDOM.render(<Provide><A id="c3" /></Provide>, container));
  step(() => at.c3?.setState({ n: 1 }));
}
