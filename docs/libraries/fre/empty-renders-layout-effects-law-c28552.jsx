// reconform case: version=2 property="timelines" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects outdated" features=["empty-renders","layout-effects"]
// First difference: In step 3, the live effects should be `sort page=a` but are `sort page=`.
export default function ({ React, ReactDOM, container, log, step }) {
  const app = {};
  function User({ page }) {
    const [user, setUser] = React.useState('user=');
    React.useLayoutEffect(() => {
      app.setUser = setUser;
    }, []);
    React.useEffect(() => {
      const name = 'sort ' + page;
      log('effect', name);
      return () => log('cleanup', name);
    }, [page]);
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, []);
    return <User page={page} />;
  }
  step(() => ReactDOM.render(<div><Page /></div>, container), {
    shows: '<div></div>',
    effects: ['sort page='],
  });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div></div>', effects: ['sort page=a'] });
  step(() => app.setUser((text) => text + 'b'), { shows: '<div></div>', effects: ['sort page=a'] });
  step(() => ReactDOM.render(<div />, container), { shows: '<div></div>', effects: [] });
}
