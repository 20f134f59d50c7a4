// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="never finishes" features=["empty-renders","hooks","reused-elements"]
// First difference: In step 1, it never finishes: it was still running after 2000 ms.
export default function ({ React, ReactDOM, container, step }) {
  function Page() {
    const [page, setPage] = React.useState('page=');
    return null;
  }
  const element1 = <u />;
  step(() => ReactDOM.render(<div>{element1}<Page />{element1}</div>, container), {
    shows: '<div><u></u><u></u></div>',
  });
}
