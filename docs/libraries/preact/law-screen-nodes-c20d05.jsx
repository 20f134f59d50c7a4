// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["components","empty-renders","keys"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<div><div></div></div><div></div>` but holds `<div></div><div><div></div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  class B extends React.Component {
    render() {
      return <div key={this.props.id}><div /></div>;
    }
  }
  class A extends React.Component {
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><div /><A /><B /><div key="e" /></div>, container));
  step(() => ReactDOM.render(<div><B id="k" /><A /><div key="e" /></div>, container));
}
