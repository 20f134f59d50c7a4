// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'insertBefore')" features=["arrays","create-context"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'insertBefore').
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  step(
    () =>
      ReactDOM.render(<Theme.Provider value="d">{[<i>g</i>]}<i>hh</i></Theme.Provider>, container),
    { shows: '<i>g</i><i>hh</i>' },
  );
  step(() => ReactDOM.render(<i>ii</i>, container), { shows: '<i>ii</i>' });
}
