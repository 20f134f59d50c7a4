// reconform case: version=1 property="roots" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen nodes" features=["components","hook-roots","odd-calls"]
// First difference: In step 2, going by a fresh mount, the container should hold `<div></div>` but holds `<div></div><div></div>`.
export default function ({ React, ReactDOM, step }) {
  let redraw;
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const third = addContainer();
  class C extends React.Component {
    componentWillUnmount() {
      redraw?.();
    }
    render() {
      return <div />;
    }
  }
  class B extends React.Component {
    drawLayer() {
      ReactDOM.render(<C />, (this.layer ??= addContainer()));
      ReactDOM.render(<div />, (this.layer ??= addContainer()));
    }
    componentDidMount() {
      this.drawLayer();
    }
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    drawLayer() {
      ReactDOM.render(<B />, (this.layer ??= addContainer()));
    }
    componentWillMount() {
      this.drawLayer();
    }
    render() {
      return <div />;
    }
  }
  step(() => (redraw = () => ReactDOM.render(<A />, third)));
  step(() => redraw());
}
