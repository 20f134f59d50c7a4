// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot create property 'dom' on boolean 'true'" features=["holes"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot create property 'dom' on boolean 'true'.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(true, container));
  step(() => ReactDOM.render(true, container));
}
