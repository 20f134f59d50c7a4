// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'removeChild' on 'Node': parameter … is not of typ…" features=["arrays","create-context"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'removeChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  step(
    () =>
      ReactDOM.render(<Theme.Provider value="aa"><i>f</i>{[<i>i</i>]}</Theme.Provider>, container),
    { shows: '<i>f</i><i>i</i>' },
  );
  step(() => ReactDOM.render(<i>nn</i>, container), { shows: '<i>nn</i>' });
}
