// reconform case: version=2 property="timelines" seed=1 impl="./impl/react19.js" oracle="react16"
// kind="law screen stale" features=["arrays","context-hooks","hooks","keys","memo","use"]
// First difference: In step 3, the screen should come to rest as `<div><i>page=ab</i></div>` but is `<div><i>page=a</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const Theme = React.createContext('none');
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Reader() {
    const theme2 = React.useContext(Theme);
    return <i>{theme2}</i>;
  }
  const Panel = React.memo(function Panel() {
    return <Reader />;
  });
  function Data() {
    const theme = React.useContext(Theme);
    React.use(load(theme));
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return (
      <Theme.Provider value={page}>
        <React.Suspense fallback={<s>loading 1</s>}>
          {page.length % 2 === 0
            ? [<Panel key="17" />, <Data key="30" />]
            : [<Data key="30" />, <Panel key="17" />]}
        </React.Suspense>
      </Theme.Provider>
    );
  }
  step(() => root.render(<div><Page /></div>), { shows: '<div><i>page=</i></div>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div><i>page=a</i></div>' });
  step(() => app.setPage((text) => text + 'b'), { shows: '<div><i>page=ab</i></div>' });
}
