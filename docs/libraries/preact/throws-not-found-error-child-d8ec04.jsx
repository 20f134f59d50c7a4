// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["arrays","holes"]
// First difference: In step 2, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div>{[<i>ff</i>]}{[]}</div>, container), {
    shows: '<div><i>ff</i></div>',
  });
  step(() => ReactDOM.render(<div>{false}{[]}{[]}{'text'}</div>, container), {
    shows: '<div>text</div>',
  });
}
