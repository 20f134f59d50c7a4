// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects ended twice" features=["effects","empty-renders"]
// First difference: In step 2, `sort page=` ends without being among the live effects.
export default function ({ React, ReactDOM, container, log, step }) {
  const app = {};
  function User({ page }) {
    const [user, setUser] = React.useState('user=');
    app.setUser = setUser;
    React.useEffect(() => {
      const name = 'sort ' + page;
      log('effect', name);
      return () => log('cleanup', name);
    });
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return <User page={page} />;
  }
  step(() => ReactDOM.render(<div><Page /></div>, container), { shows: '<div></div>' });
  step(
    () => {
      app.setUser((text) => text + 'a');
      app.setPage((text) => text + 'a');
    },
    { shows: '<div></div>', effects: ['sort page=a'] },
  );
}
