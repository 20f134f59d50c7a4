// reconform case: version=2 property="histories" impl="react16" oracle="react16"
// kind="law screen stale" features=["context-hooks","memo","thrown-promises"]
// First difference: In step 3, the screen should come to rest as `<i>dark</i>` but is `<i>light</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext();
  let [isLoaded, resolve] = [false];
  const request = new Promise((done) => (resolve = done)).then(() => (isLoaded = true));
  const Reader = React.memo(function Reader() {
    const theme = React.useContext(Theme);
    if (theme === 'dark' && !isLoaded) throw request;
    return <i>{theme}</i>;
  });
  const page = (theme) => (
    <React.Suspense fallback={<s>loading</s>}>
      <Theme.Provider value={theme}><Reader /></Theme.Provider>
    </React.Suspense>
  );
  step(() => ReactDOM.render(page('light'), container), { shows: '<i>light</i>' });
  step(() => ReactDOM.render(page('dark'), container), { shows: '<s>loading</s>' });
  step(() => resolve(), { shows: '<i>dark</i>' });
}
