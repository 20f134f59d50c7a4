// reconform case: version=2 property="timelines" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects ended twice" features=["context-hooks","effects","empty-renders"]
// First difference: In step 3, `sort a` ends without being among the live effects.
export default function ({ React, ReactDOM, container, log, step }) {
  const Theme = React.createContext('none');
  const app = {};
  function Effect() {
    const theme = React.useContext(Theme);
    React.useEffect(() => {
      const name = 'sort ' + theme;
      log('effect', name);
      return () => log('cleanup', name);
    }, [theme]);
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return (
      <Theme.Provider value={page}>{page.length % 2 === 1 ? <Effect /> : null}</Theme.Provider>
    );
  }
  step(() => ReactDOM.render(<Page />, container), { shows: '' });
  step(() => app.setPage((text) => text + 'a'), { shows: '' });
  step(() => app.setPage((text) => text + 'b'), { shows: '' });
  step(() => app.setPage((text) => text + 'c'), { shows: '' });
  step(() => app.setPage((text) => text + 'd'), { shows: '', effects: [] });
}
