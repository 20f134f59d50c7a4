// reconform case: version=2 property="timelines" seed=731904 impl="react19" oracle="react19"
// kind="law atomic split" features=["activity","transitions"]
// First difference: In step 6, a paint shows only a part of the batch "c": `<div><var>page=ac</var><var>user=b</var></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  function User() {
    const [user, setUser] = React.useState('user=');
    app.setUser = setUser;
    return <var>{user}</var>;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return (
      <>
        <var>{page}</var>
        <React.Activity mode={page.length % 2 === 1 ? 'visible' : 'hidden'}>
          <User />
        </React.Activity>
      </>
    );
  }
  step(() => root.render(<div><Page /></div>), {
    shows: '<div><var>page=</var><var>user=</var></div>',
  });
  step(() => app.setPage((text) => text + 'a'), { tasks: 2 });
  step(() => React.startTransition(() => app.setUser((text) => text + 'b')), { tasks: 0 });
  step(
    () =>
      React.startTransition(() => {
        app.setPage((text) => text + 'c');
        app.setUser((text) => text + 'c');
      }),
    { tasks: 1 },
  );
  step(() => app.setPage((text) => text + 'd'), { tasks: 0 });
  step(() => app.setPage((text) => text + 'e'), {
    shows: '<div><var>page=acde</var><var>user=bc</var></div>',
    grows: ['page', 'user'],
  });
}
