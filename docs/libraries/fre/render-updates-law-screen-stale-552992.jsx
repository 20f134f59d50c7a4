// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen stale" features=["render-updates"]
// First difference: In step 2, the screen should come to rest as `<div><i>page=a</i></div>` but is `<div><i>page=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    const [derivedPage, setDerivedPage] = React.useState(page);
    if (derivedPage !== page) setDerivedPage(page);
    return <i>{derivedPage}</i>;
  }
  step(() => ReactDOM.render(<div><Page /></div>, container), { shows: '<div><i>page=</i></div>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div><i>page=a</i></div>' });
}
