// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["components","keys"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<div></div><div></div>h` but holds `h<div></div><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <div key={this.props.id} />;
    }
  }
  step(() => ReactDOM.render(<div><div /><div /><A />{'h'}</div>, container));
  step(() => ReactDOM.render(<div><A id="g" /><A />{'h'}</div>, container));
}
