// reconform case: version=1 property="roots" seed=1 impl="./impl/react16.js" oracle="react15"
// kind="law screen nodes" features=["hook-roots","odd-calls","set-state","subtrees"]
// First difference: In step 5, going by a fresh mount, the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const at = {};
  let redraw;
  const third = addContainer();
  let calls1 = 0;
  class A extends React.Component {
    drawLayer() {
      if (++calls1 <= 6) {
        ReactDOM.render(<div />, (this.layer ??= addContainer()));
      }
    }
    componentDidMount() {
      this.drawLayer();
      this.drawLayer();
    }
    componentWillUpdate() {
      if (this.layer) ReactDOM.unmountComponentAtNode(this.layer);
    }
    componentDidUpdate() {
      this.drawLayer();
      this.drawLayer();
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => (redraw = () => ReactDOM.render(<A id="c7" />, third)));
  step(() => redraw());
  step(() => redraw());
  step(() => ReactDOM.render(<A />, container));
  step(() => at.c7?.setState({ n: 1 }));
}
