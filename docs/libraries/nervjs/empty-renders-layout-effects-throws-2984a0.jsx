// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["empty-renders","layout-effects"]
// First difference: In step 4, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  function Page() {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, []);
    return page.length % 2 === 0 ? <i>{page}</i> : null;
  }
  function Empty() {
    return null;
  }
  step(() => ReactDOM.render(<div><Empty /><Page /></div>, container), { shows: '<div></div>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<div><i>page=a</i></div>' });
  step(
    () => {
      ReactDOM.render(<div><i>bb</i><Page /></div>, container);
      app.setPage('page=');
    },
    { shows: '<div><i>bb</i></div>' },
  );
  step(() => ReactDOM.render(<div><i>g</i><i>bb</i></div>, container), {
    shows: '<div><i>g</i><i>bb</i></div>',
  });
}
