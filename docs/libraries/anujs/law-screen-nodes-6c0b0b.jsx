// reconform case: version=1 property="lifecycle" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen nodes" features=["batches","hook-updates","odd-calls"]
// First difference: In step 1, going by a fresh mount, <div> should hold `<div></div><div></div>` but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  let calls1 = 0;
  class A extends React.Component {
    render() {
      if (++calls1 <= 1) {
        ReactDOM.unstable_batchedUpdates(() => this.setState({ n: 1 }));
      }
      return <div />;
    }
  }
  step(() => ReactDOM.render(<div><A /><div /></div>, container));
}
