// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The node to be removed is not a child of this node." features=["fragments"]
// First difference: In step 3, it should not throw, but throws NotFoundError: The node to be removed is not a child of this node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><><i>dd</i><i>ii</i></></div>, container), {
    shows: '<div><i>dd</i><i>ii</i></div>',
  });
  step(() => ReactDOM.render(<div><><i>dd</i></></div>, container), {
    shows: '<div><i>dd</i></div>',
  });
  step(() => ReactDOM.render(<div><i>aa</i></div>, container), { shows: '<div><i>aa</i></div>' });
}
