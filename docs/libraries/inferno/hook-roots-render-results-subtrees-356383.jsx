// reconform case: version=1 property="roots" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law unmount called afterwards" features=["force-update","hook-roots","render-results","subtrees"]
// First difference: In step 1, componentDidMount of B#c2 runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const at = {};
  let calls1 = 0;
  class C extends React.Component {
    drawLayer() {
      ReactDOM.unstable_renderSubtreeIntoContainer(
        this,
        <div />,
        (this.layer ??= addContainer()),
        function () {
          at.c2?.setState({ n: 1 });
        },
      );
    }
    componentDidMount() {
      this.drawLayer();
    }
    render() {
      return <div />;
    }
  }
  class B extends React.Component {
    drawLayer() {
      if (++calls1 <= 6) {
        ReactDOM.render(<div />, (this.layer ??= addContainer()), () => {
          for (const other of Object.values(at)) if (other !== this) other.forceUpdate();
        });
      }
    }
    componentDidUpdate() {
      this.drawLayer();
    }
    render() {
      at[this.props.id] = this;
      return <C />;
    }
  }
  class A extends React.Component {
    drawLayer() {
      ReactDOM.unstable_renderSubtreeIntoContainer(
        this,
        <B id="c2" />,
        (this.layer ??= addContainer()),
      );
      ReactDOM.unstable_renderSubtreeIntoContainer(this, <div />, (this.layer ??= addContainer()));
    }
    componentDidMount() {
      this.drawLayer();
    }
    componentDidUpdate() {
      this.drawLayer();
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
