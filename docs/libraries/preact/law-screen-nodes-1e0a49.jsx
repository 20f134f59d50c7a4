// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen nodes" features=["arrays","components","fragments"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<div></div><b></b>` but holds `<b></b><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <b />;
    }
  }
  step(() =>
    ReactDOM.render(
      <div><div /><div /><React.Fragment><div /></React.Fragment><A /></div>,
      container,
    ),
  );
  step(() =>
    ReactDOM.render(<div>{[]}<React.Fragment><div /></React.Fragment><A /></div>, container),
  );
}
