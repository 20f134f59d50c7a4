// reconform case: version=2 property="timelines" seed=731904 impl="react19" oracle="react19"
// kind="law screen stale" features=["activity","layout-effects","use"]
// First difference: In step 4, the screen should come to rest as `<div>page=ac<i>user=b</i></div>` but is `<div>page=ac<i>user=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data({ text }) {
    React.use(load(text));
    return null;
  }
  function User() {
    const [user, setUser] = React.useState('user=');
    React.useLayoutEffect(() => {
      app.setUser = setUser;
    }, []);
    return <i>{user}</i>;
  }
  function Page({ text }) {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, []);
    return (
      <React.Activity mode={page.length % 2 === 1 ? 'visible' : 'hidden'}>
        {page.length % 2 === 0 ? <Data text={text} /> : page}<User />
      </React.Activity>
    );
  }
  step(
    () =>
      root.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Page text="zz" /></React.Suspense>
        </div>,
      ),
    { shows: '<div>page=<i>user=</i></div>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<div></div>' });
  step(() => app.setUser((text) => text + 'b'), { shows: '<div></div>' });
  step(() => app.setPage((text) => text + 'c'), { shows: '<div>page=ac<i>user=b</i></div>' });
  step(() => root.unmount(), { shows: '' });
}
