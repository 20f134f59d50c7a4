// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects ended twice" features=["empty-renders","layout-effects"]
// First difference: In step 3, `sort user=` ends without being among the live effects.
export default function ({ React, ReactDOM, container, log, step }) {
  const app = {};
  function User() {
    const [user, setUser] = React.useState('user=');
    React.useLayoutEffect(() => {
      app.setUser = setUser;
    }, []);
    React.useEffect(() => {
      const name = 'sort ' + user;
      log('effect', name);
      return () => log('cleanup', name);
    }, [user]);
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return page.length % 2 === 0 ? <User /> : null;
  }
  step(() => ReactDOM.render(<div><Page /></div>, container), { shows: '<div></div>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div></div>' });
  step(
    () => {
      app.setUser((text) => text + 'b');
      app.setPage((text) => text + 'b');
    },
    { shows: '<div></div>', effects: [] },
  );
}
