// reconform case: version=2 property="timelines" seed=1 impl="./impl/react16.js" oracle="react15"
// kind="law screen stale" features=["context-hooks","hooks","memo","thrown-promises"]
// First difference: In step 2, the screen should come to rest as `<i>a</i>` but is `<i></i>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  const Data = React.memo(function Data() {
    const theme = React.useContext(Theme);
    read(load(theme));
    return <i>{theme}</i>;
  });
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return <Theme.Provider value={page}><Data /></Theme.Provider>;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense>,
        container,
      ),
    { shows: '<i></i>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<i>a</i>' });
}
