// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen content" features=["hooks","thrown-promises"]
// First difference: In step 2, the screen should come to rest as nothing but is `<b></b>`.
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
    return page.length % 2 === 1 ? null : <b />;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense>,
        container,
      ),
    { shows: '<b></b>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '' });
}
