// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The node to be removed is not a child of this node." features=["fragments"]
// First difference: In step 3, it should not throw, but throws NotFoundError: The node to be removed is not a child of this node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<React.Fragment><div /><div /></React.Fragment>, container));
  step(() => ReactDOM.render(<React.Fragment><div /></React.Fragment>, container));
  step(() => ReactDOM.render(<div />, container));
}
