// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen misplaced" features=["hooks","thrown-promises","use"]
// First difference: In step 2, the screen should come to rest as `<i>a</i><i></i>` but is `<i></i><i>a</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  const parseOnDemand = (key) => (cache[key] ??= { then: (listener) => listener() });
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Sort({ page }) {
    const [sort] = React.useState('');
    read(parseOnDemand('/' + page));
    return <i>{sort}</i>;
  }
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    React.use(load(page));
    return (
      <>
        <i>{page}</i>
        <React.Suspense fallback={<s>loading 2</s>}><Sort page={page} /></React.Suspense>
      </>
    );
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense>,
        container,
      ),
    { shows: '<i></i><i></i>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<i>a</i><i></i>' });
}
