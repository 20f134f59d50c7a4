// reconform case: version=1 property="context" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law context legacy" features=["context"]
// First difference: In step 1, <B> last rendered with `context.x` 1, but its provider has undefined.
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
  class B extends React.Component {
    static contextTypes = { x: () => null };
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    getChildContext() {
      return { x: 1 };
    }
    render() {
      return <B />;
    }
  }
  step(() => ReactDOM.render(<Provide><A /></Provide>, container));
}
