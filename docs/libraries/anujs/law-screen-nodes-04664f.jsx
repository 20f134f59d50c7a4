// reconform case: version=1 property="dom" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen nodes" features=["fragment-results","should-update"]
// First difference: In step 2, going by a fresh mount, <ul> should hold `<div></div>` but holds nothing.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return [];
    }
  }
  step(() => ReactDOM.render(<ul><A /></ul>, container));
  step(() => ReactDOM.render(<ul><A /><div /></ul>, container));
}
