// A memo that suspends on new props, and is then given the old ones again, shows the old ones.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  const Data = React.memo(
    React.forwardRef(function Data({ page }) {
      React.use(load(page));
      return <i>{page}</i>;
    }),
  );
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    return <Data page={page} />;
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
      app.setPage('page=');
    },
    { shows: '<div><i>page=</i></div>' },
  );
}
