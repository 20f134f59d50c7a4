// reconform case: version=2 property="timelines" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law tearing values" features=["fragments","layout-effects"]
// First difference: In step 3, a paint shows two values of page: `<div><var>page=a</var><var>zz</var><var>cc</var><var>page=</var><var>zz</var></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  function Page({ text }) {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, []);
    return <><var>{page}</var><var>{text}</var></>;
  }
  step(() => ReactDOM.render(<div><Page text="zz" /></div>, container), {
    shows: '<div><var>page=</var><var>zz</var></div>',
  });
  step(() => app.setPage((text) => text + 'a'), {
    shows: '<div><var>page=a</var><var>zz</var></div>',
  });
  step(
    () => {
      ReactDOM.render(<div><var>cc</var><Page text="zz" /></div>, container);
      app.setPage('page=');
    },
    { shows: '<div><var>cc</var><var>page=</var><var>zz</var></div>' },
  );
}
