// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The node to be removed is not a child of this node." features=["reused-elements"]
// First difference: In step 3, it should not throw, but throws NotFoundError: The node to be removed is not a child of this node.
export default function ({ React, ReactDOM, container, step }) {
  const element1 = <i>bb</i>;
  step(() => ReactDOM.render(<div><i>e</i><i>ff</i>{element1}</div>, container), {
    shows: '<div><i>e</i><i>ff</i><i>bb</i></div>',
  });
  step(() => ReactDOM.render(<div><i>ee</i>{element1}</div>, container), {
    shows: '<div><i>ee</i><i>bb</i></div>',
  });
  step(() => ReactDOM.render(<div><i>bb</i></div>, container), { shows: '<div><i>bb</i></div>' });
}
