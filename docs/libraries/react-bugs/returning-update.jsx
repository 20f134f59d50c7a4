// reconform case: version=2 property="timelines" seed=926401 impl="react19" oracle="react19"
// kind="law order reordered" features=["action-state","transitions"]
// First difference: In step 5, a paint shows page with an update reordered: `<div><var>page=ae</var></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const later = (done) => setTimeout(done, 1000);
  const apply = (state, change) => (typeof change === 'function' ? change(state) : change);
  function User() {
    const [user, setUser] = React.useActionState(async (state, change) => {
      await new Promise(later);
      return apply(state, change);
    }, 'user=');
    app.setUser = setUser;
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return <><var>{page}</var><User /></>;
  }
  step(() => root.render(<div><Page /></div>), { shows: '<div><var>page=</var></div>' });
  step(() => React.startTransition(() => app.setPage((text) => text + 'a')), { tasks: 0 });
  step(
    () =>
      React.startTransition(() => {
        app.setPage('page=');
        app.setUser((text) => text + 'c');
      }),
    { shows: '<div><var>page=</var></div>' },
  );
  step(() => React.startTransition(() => app.setPage((text) => text + 'd')), { tasks: 0 });
  step(() => app.setPage((text) => text + 'e'), {
    shows: '<div><var>page=de</var></div>',
    grows: ['page', 'user'],
  });
}
