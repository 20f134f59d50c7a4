// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'refs')" features=["context-hooks","empty-renders","fragments"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'refs').
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  const Locale = React.createContext('none');
  function Reader() {
    const theme = React.useContext(Theme);
    return theme.length % 2 === 1 ? (
      <>{theme}<Locale.Consumer>{(value) => <i>{value}</i>}</Locale.Consumer></>
    ) : null;
  }
  step(
    () =>
      ReactDOM.render(
        <Theme.Provider value="d">
          <Locale.Provider value="f"><Reader /></Locale.Provider>
        </Theme.Provider>,
        container,
      ),
    { shows: 'd<i>f</i>' },
  );
  step(
    () =>
      ReactDOM.render(
        <Theme.Provider value="dd"><Locale.Provider value="ff" /></Theme.Provider>,
        container,
      ),
    { shows: '' },
  );
}
