// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen content" features=["create-context"]
// First difference: In step 1, the screen should come to rest as `<div></div>` but is `<div><undefined></undefined></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  step(() => ReactDOM.render(<div><Theme.Provider value="text" /></div>, container), {
    shows: '<div></div>',
  });
}
