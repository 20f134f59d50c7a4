// reconform case: version=2 property="timelines" seed=731904 impl="react19" oracle="react19"
// kind="law rest busy" features=["hooks","thrown-promises"]
// First difference: In step 3, the library should wait, but it schedules one task after another.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function City({ page }) {
    read(load(page));
    const [city, setCity] = React.useState('city=');
    app.setCity = setCity;
    return null;
  }
  function Data({ page }) {
    read(load(page));
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return (
      <>
        <React.Suspense fallback={<s>loading 1</s>}><City page={page} /></React.Suspense>
        <React.Suspense fallback={<s>loading 2</s>}><Data page={page} /></React.Suspense>
      </>
    );
  }
  step(() => root.render(<div><Page /></div>), { shows: '<div></div>' });
  step(() => app.setPage((text) => text + 'a'), { tasks: 1 });
  step(() => app.setCity((text) => text + 'b'), { shows: '<div></div>' });
}
