// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'insertBefore')" features=["arrays","fragments"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'insertBefore').
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<React.Fragment>{[<div />]}<div /></React.Fragment>, container));
  step(() => ReactDOM.render(<div />, container));
}
