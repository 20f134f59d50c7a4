// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["arrays","fragments"]
// First difference: In step 2, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<div><div /><div /><React.Fragment>e</React.Fragment></div>, container),
  );
  step(() => ReactDOM.render(<div>{[]}<React.Fragment>e</React.Fragment></div>, container));
}
