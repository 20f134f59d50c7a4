// reconform case: version=2 property="timelines" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law tearing values" features=["fragments","render-updates"]
// First difference: In step 2, a paint shows two values of page: `<var>page=a</var><var>page=</var>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  function Page() {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    const [derivedPage, setDerivedPage] = React.useState(page);
    if (derivedPage !== page) setDerivedPage(page);
    return <><var>{page}</var><var>{derivedPage}</var></>;
  }
  step(() => ReactDOM.render(<Page />, container), { shows: '<var>page=</var><var>page=</var>' });
  step(() => app.setPage((text) => text + 'a'), {
    shows: '<var>page=a</var><var>page=a</var>',
    grows: ['page'],
  });
}
