// reconform case: version=1 property="roots" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law context legacy" features=["context","subtrees"]
// First difference: In step 1, <Consume> last rendered with `context.x` undefined, but its provider has 1.
export default function ({ React, ReactDOM, container, step }) {
  class Consume extends React.Component {
    static contextTypes = { x: () => null };
    render() {
      return <b>{this.context.x}</b>;
    }
  }
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  class A extends React.Component {
    static childContextTypes = { x: () => null };
    getChildContext() {
      return { x: 1 };
    }
    drawLayer() {
      ReactDOM.unstable_renderSubtreeIntoContainer(
        this,
        <Consume />,
        (this.layer ??= addContainer()),
      );
    }
    componentDidMount() {
      this.drawLayer();
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
