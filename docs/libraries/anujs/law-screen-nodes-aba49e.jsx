// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen nodes" features=["empty-renders","pure-components"]
// First difference: In step 2, going by a fresh mount, <div> should hold `g` but holds nothing.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.PureComponent {
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><A /></div>, container));
  step(() => ReactDOM.render(<div><A />{'g'}</div>, container));
}
