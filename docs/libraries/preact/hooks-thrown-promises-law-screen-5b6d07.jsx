// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen stale" features=["hooks","thrown-promises"]
// First difference: In step 3, the screen should come to rest as `<div><i>sort=a</i></div>` but is `<div><i>sort=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Sort() {
    const [sort, setSort] = React.useState('sort=');
    app.setSort = setSort;
    return <i>{sort}</i>;
  }
  function Data({ page }) {
    read(load(page));
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return (
      <React.Suspense fallback={<s>loading 1</s>}><Sort /><Data page={page} /></React.Suspense>
    );
  }
  step(() => ReactDOM.render(<div><Page /></div>, container), { shows: '<div><i>sort=</i></div>' });
  step(() => app.setSort((text) => text + 'a'), { shows: '<div><i>sort=a</i></div>' });
  step(() => app.setPage((text) => text + 'b'), { shows: '<div><i>sort=a</i></div>' });
}
