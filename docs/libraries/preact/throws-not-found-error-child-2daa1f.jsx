// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["create-context","fragments"]
// First difference: In step 2, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  step(() => ReactDOM.render(<div><><i>jj</i></><Theme.Provider value="b" /></div>, container), {
    shows: '<div><i>jj</i></div>',
  });
  step(() => ReactDOM.render(<div><Theme.Provider value="b" /><>text</></div>, container), {
    shows: '<div>text</div>',
  });
}
