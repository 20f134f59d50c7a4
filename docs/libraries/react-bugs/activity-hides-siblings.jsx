// reconform case: version=2 property="timelines" seed=270120 impl="react19" oracle="react19"
// kind="law screen content" features=["activity","hooks","hydrating-roots"]
// First difference: In step 2, the screen should come to rest as `<i>a</i>` but is nothing.
export default function ({ React, ReactDOM, container, step }) {
  let root;
  function hydrate(page) {
    root = ReactDOM.hydrateRoot(container, page, { onRecoverableError() {} });
  }
  const app = {};
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return (
      <>
        <React.Activity mode={page.length % 2 === 0 ? 'visible' : 'hidden'}>
          <React.Activity mode={(page.length % 2 === 0 ? 'visible' : 'hidden')} />
        </React.Activity>
        <i>{page}</i>
      </>
    );
  }
  container.innerHTML = ReactDOM.renderToString(<Page />);
  step(() => ReactDOM.flushSync(() => hydrate(<Page />)), { tasks: 0 });
  step(() => app.setPage((text) => text + 'a'), { shows: '<i>a</i>' });
}
