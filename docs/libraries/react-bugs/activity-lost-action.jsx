// reconform case: version=2 property="timelines" seed=845120 impl="react19" oracle="react19"
// kind="law screen stale" features=["activity","async-actions"]
// First difference: In step 6, the screen should come to rest as `<div><i>sort=c</i></div>` but is `<div><i>sort=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const later = (done) => setTimeout(done, 1000);
  function Sort() {
    const [sort, setSort] = React.useState('sort=');
    app.setSort = setSort;
    return <i>{sort}</i>;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    const [user, setUser] = React.useState('user=');
    app.setUser = setUser;
    return (
      <React.Activity mode={page.length % 2 === 1 ? 'visible' : 'hidden'}>
        {user.length % 2 === 0 ? <i>{page}</i> : null}<Sort />
      </React.Activity>
    );
  }
  step(() => root.render(<div><Page /></div>), { shows: '<div><i>sort=</i></div>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div></div>' });
  step(() => app.setUser((text) => text + 'b'), { shows: '<div></div>' });
  step(
    () =>
      React.startTransition(async () => {
        app.setSort((text) => text + 'c');
        await new Promise(later);
      }),
    { tasks: 1 },
  );
  step(
    () => {
      app.setPage((text) => text + 'd');
      app.setPage((text) => text + 'd');
      app.setUser((text) => text + 'd');
    },
    { shows: '<div></div>' },
  );
  step(() => app.setPage((text) => text + 'e'), { shows: '<div><i>sort=c</i></div>' });
}
