// reconform case: version=1 property="context" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law context legacy" features=["context","set-state"]
// First difference: In step 1, <Consume> last rendered with `context.x` 1, but its provider has undefined.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class Provide extends React.Component {
    static childContextTypes = { x: () => null };
    getChildContext() {
      return { x: this.props.n };
    }
    render() {
      return <div>{this.props.children}</div>;
    }
  }
  class Consume extends React.Component {
    static contextTypes = { x: () => null };
    render() {
      return <b>{this.context.x}</b>;
    }
  }
  class B extends React.Component {
    render() {
      at[this.props.id] = this;
      return <Consume />;
    }
  }
  class A extends React.Component {
    getChildContext() {
      return this.state.n % 2 ? null : { x: 1 };
    }
    render() {
      at[this.props.id] = this;
      return <B id="c5" />;
    }
  }
  step(() => ReactDOM.render(<Provide><A id="c3" /></Provide>, container));
  step(() => at.c3?.setState({ n: 1 }));
  step(() => at.c5?.setState({ n: 1 }));
}
