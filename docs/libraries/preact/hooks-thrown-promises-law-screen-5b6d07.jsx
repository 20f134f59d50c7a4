// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen stale" features=["hooks","thrown-promises"]
// First difference: In step 2, the screen should come to rest as `<i>a</i>` but is `<i></i>`.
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
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    read(load(page));
    return <i>{page}</i>;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense>,
        container,
      ),
    { shows: '<i></i>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<i>a</i>' });
}
