// reconform case: version=3 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="throws TypeError: Cannot read properties of null (reading 'key')" features=["arrays","holes","jsx-runtime"]
// First difference: In step 1, it should not throw, but throws TypeError: Cannot read properties of null (reading 'key').
/** @jsxRuntime automatic */
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div>{[]}{null}</div>, container), { shows: '<div></div>' });
}
