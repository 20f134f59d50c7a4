// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of null (reading 'insertBefore')" features=["arrays","fragments"]
// First difference: In step 3, it should not throw, but throws TypeError: Cannot read properties of null (reading 'insertBefore').
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<React.Fragment>{[<div />]}</React.Fragment>, container));
  step(() => ReactDOM.render(<React.Fragment />, container));
  step(() => ReactDOM.render(<div />, container));
}
