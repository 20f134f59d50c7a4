// reconform case: version=1 property="dom" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["arrays","keys"]
// First difference: In step 2, going by a fresh mount, <div> should hold `<div></div><div></div><div></div><div></div>` but holds `<div></div><div></div><div></div><div></div><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<div><div key="a" />{[<div key="a" />, <div />, <div />]}</div>, container),
  );
  step(() =>
    ReactDOM.render(<div><div key="a" />{[<div />, <div />, <div key="a" />]}</div>, container),
  );
}
