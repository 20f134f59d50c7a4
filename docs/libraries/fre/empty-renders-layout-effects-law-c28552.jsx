// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects outdated" features=["empty-renders","layout-effects"]
// First difference: In step 2, the live effects should be `sort a` but are `sort `.
export default function ({ React, ReactDOM, container, log, step }) {
  const app = {};
  function User({ page }) {
    const [user, setUser] = React.useState('');
    React.useLayoutEffect(() => {
      app.setUser = setUser;
    }, [setUser]);
    React.useLayoutEffect(() => {
      const name = 'sort ' + page;
      log('effect', name);
      return () => log('cleanup', name);
    }, [page]);
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return <User page={page} />;
  }
  step(() => ReactDOM.render(<Page />, container), { shows: '' });
  step(
    () => {
      app.setPage((text) => text + 'a');
      app.setUser((text) => text + 'a');
    },
    { shows: '', effects: ['sort a'] },
  );
}
