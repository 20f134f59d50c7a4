// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'removeChild' on 'Node': parameter … is not of typ…" features=["fragments"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'removeChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><><i>g</i><><i>ff</i><i>j</i></></></div>, container), {
    shows: '<div><i>g</i><i>ff</i><i>j</i></div>',
  });
  step(() => ReactDOM.render(<div><i>e</i></div>, container), { shows: '<div><i>e</i></div>' });
}
