// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["fragments"]
// First difference: In step 2, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><i>a</i><i>bb</i><><i>h</i></></div>, container), {
    shows: '<div><i>a</i><i>bb</i><i>h</i></div>',
  });
  step(() => ReactDOM.render(<div><></>{'gg'}</div>, container), { shows: '<div>gg</div>' });
}
