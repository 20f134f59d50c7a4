// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading '__unmaskedContext')" features=["context-hooks"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of undefined (reading '__unmaskedContext').
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  function A() {
    const theme = React.useContext(Theme);
    return <div />;
  }
  step(() => ReactDOM.render(<Theme.Provider><A /></Theme.Provider>, container));
  step(() => ReactDOM.render(<Theme.Provider value={1} />, container));
}
