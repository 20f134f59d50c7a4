// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen stale" features=["context-hooks"]
// First difference: In step 1, the screen should come to rest as `<div><i>text</i></div>` but is `<div><i>user</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  function Reader() {
    const theme = React.useContext(Theme);
    return <i>{theme}</i>;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <Theme.Provider value="text"><Theme.Provider value="user" /><Reader /></Theme.Provider>
        </div>,
        container,
      ),
    { shows: '<div><i>text</i></div>' },
  );
}
