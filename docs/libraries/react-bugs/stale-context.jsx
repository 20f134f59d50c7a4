// reconform case: version=2 property="timelines" seed=731904 impl="react19" oracle="react19"
// kind="law screen stale" features=["context-hooks","hooks","memo","use"]
// First difference: In step 2, the screen should come to rest as `<div><i>page=a</i></div>` but is `<div><i>page=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const Theme = React.createContext('none');
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data({ page }) {
    React.use(load(page));
    return null;
  }
  function Reader() {
    const theme = React.useContext(Theme);
    return <i>{theme}</i>;
  }
  const Panel = React.memo(function Panel() {
    return <Reader />;
  });
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return (
      <Theme.Provider value={page}>
        <React.Suspense fallback={<s>loading 1</s>}><Data page={page} /><Panel /></React.Suspense>
      </Theme.Provider>
    );
  }
  step(() => root.render(<div><Page /></div>), { shows: '<div><i>page=</i></div>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div><i>page=a</i></div>' });
}
