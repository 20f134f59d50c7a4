// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law context stale" features=["components","create-context"]
// First difference: In step 2, <Consumer> last rendered with the value undefined, but its provider has 0.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  class A extends React.Component {
    render() {
      return <Theme.Consumer>{(theme) => <i>{theme}</i>}</Theme.Consumer>;
    }
  }
  step(() => ReactDOM.render(<div><Theme.Provider /><Theme.Provider /></div>, container));
  step(() =>
    ReactDOM.render(<div><Theme.Provider value={0}><A /></Theme.Provider></div>, container),
  );
}
