// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects ended twice" features=["effects","empty-renders"]
// First difference: In step 2, `user ` ends without being among the live effects.
export default function ({ React, ReactDOM, container, log, step }) {
  const app = {};
  function Sort({ page }) {
    React.useEffect(() => {
      const name = 'user ' + page;
      log('effect', name);
      return () => log('cleanup', name);
    }, [page]);
    const [sort, setSort] = React.useState('');
    React.useLayoutEffect(() => {
      app.setSort = setSort;
    }, [setSort]);
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return <Sort page={page} />;
  }
  step(() => ReactDOM.render(<Page />, container), { shows: '' });
  step(
    () => {
      app.setPage((text) => text + 'a');
      app.setSort((text) => text + 'a');
    },
    { shows: '', effects: ['user a'] },
  );
}
