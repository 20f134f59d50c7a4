// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'insertBefore' on 'Node': parameter … is not of ty…" features=["fragment-results","fragments","function-components","pass-children"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'insertBefore' on 'Node': parameter 2 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  function Panel({ children }) {
    return children ?? null;
  }
  step(() => ReactDOM.render(<><i>bb</i><i>ee</i></>, container), { shows: '<i>bb</i><i>ee</i>' });
  step(() => ReactDOM.render(<Panel>{'j'}<i>d</i></Panel>, container), { shows: 'j<i>d</i>' });
}
