// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["empty-renders","function-components","reused-elements"]
// First difference: In step 3, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  function Empty() {
    return null;
  }
  const element1 = <i>f</i>;
  step(() => ReactDOM.render(<div><i>d</i>{element1}</div>, container), {
    shows: '<div><i>d</i><i>f</i></div>',
  });
  step(() => ReactDOM.render(<div>{element1}</div>, container), { shows: '<div><i>f</i></div>' });
  step(() => ReactDOM.render(<div><Empty /></div>, container), { shows: '<div></div>' });
}
