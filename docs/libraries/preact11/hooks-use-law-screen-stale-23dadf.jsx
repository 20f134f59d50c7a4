// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen stale" features=["hooks","use"]
// First difference: In step 2, the screen should come to rest as `<div><i>page=a</i></div>` but is `<div><i>page=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise((resolve) => later(() => resolve(key))));
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    const loadedPage = React.use(load(page));
    return <i>{loadedPage}</i>;
  }
  step(
    () =>
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      ),
    { shows: '<div><i>page=</i></div>' },
  );
  step(
    () => {
      app.setPage((text) => text + 'a');
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      );
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      );
    },
    { shows: '<div><i>page=a</i></div>' },
  );
}
