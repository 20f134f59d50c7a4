// reconform case: version=2 property="timelines" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen stale" features=["context-hooks"]
// First difference: In step 1, the screen should come to rest as `<i>sort</i>` but is `<i>user</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  function Reader() {
    const theme = React.useContext(Theme);
    return <i>{theme}</i>;
  }
  step(
    () =>
      ReactDOM.render(
        <Theme.Provider value="sort"><Theme.Provider value="user" /><Reader /></Theme.Provider>,
        container,
      ),
    { shows: '<i>sort</i>' },
  );
}
