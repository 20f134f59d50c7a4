// reconform case: version=2 property="timelines" seed=845120 impl="react19" oracle="react19"
// kind="law atomic split" features=["transitions","use"]
// First difference: In step 4, a paint shows only a part of the batch "c": `<div><var>page=bc</var><var>sort=</var></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function City() {
    const [city, setCity] = React.useState('city=');
    app.setCity = setCity;
    React.use(load(city));
    return null;
  }
  function Sort() {
    const [sort, setSort] = React.useState('sort=');
    app.setSort = setSort;
    return <var>{sort}</var>;
  }
  function Data({ page }) {
    React.use(load(page));
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return (
      <>
        <var>{page}</var>
        <React.Suspense fallback={<s>loading 1</s>}><City /><Sort /></React.Suspense>
        <React.Suspense fallback={<s>loading 2</s>}><Data page={page} /></React.Suspense>
      </>
    );
  }
  step(() => root.render(<div><Page /></div>), {
    shows: '<div><var>page=</var><var>sort=</var></div>',
  });
  step(() => app.setCity((text) => text + 'a'), { tasks: 1 });
  step(() => React.startTransition(() => app.setPage((text) => text + 'b')), { tasks: 0 });
  step(
    () =>
      React.startTransition(() => {
        app.setSort((text) => text + 'c');
        app.setPage((text) => text + 'c');
      }),
    { shows: '<div><var>page=bc</var><var>sort=c</var></div>', grows: ['page', 'city', 'sort'] },
  );
}
