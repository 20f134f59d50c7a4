// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The node to be removed is not a child of this node." features=["fragments"]
// First difference: In step 3, it should not throw, but throws NotFoundError: The node to be removed is not a child of this node.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><i>d</i><><i>b</i><i>ff</i></></div>, container), {
    shows: '<div><i>d</i><i>b</i><i>ff</i></div>',
  });
  step(() => ReactDOM.render(<div><i>c</i><></></div>, container), {
    shows: '<div><i>c</i></div>',
  });
  step(() => ReactDOM.render(<div><i>bb</i></div>, container), { shows: '<div><i>bb</i></div>' });
}
