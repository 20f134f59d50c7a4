// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen misplaced" features=["create-context","fragments","hooks"]
// First difference: In step 2, the screen should come to rest as `<i>zz</i><i>a</i>` but is `<i>a</i><i>zz</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  const app = {};
  function Page() {
    const [page, setPage] = React.useState('');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return (
      <>
        <Theme.Provider value={page}><i>zz</i></Theme.Provider>
        <Theme.Provider value={page}>
          <Theme.Consumer>{(value) => <i>{value}</i>}</Theme.Consumer>
        </Theme.Provider>
      </>
    );
  }
  step(() => ReactDOM.render(<Page />, container), { shows: '<i>zz</i><i></i>' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<i>zz</i><i>a</i>' });
}
