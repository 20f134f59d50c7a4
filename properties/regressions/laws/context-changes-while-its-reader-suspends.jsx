// A reader that suspends on a context's new value shows that value once its data has come.
export default function ({ React, ReactDOM, container, step }) {
  const Page = React.createContext('');
  const cache = {};
  const load = (key) => (cache[key] ??= new Promise((done) => setTimeout(done, 1000)));
  const Data = React.memo(function Data() {
    const page = React.useContext(Page);
    React.use(load(page));
    return <i>{page}</i>;
  });
  let setPage;
  function App() {
    const [page, set] = React.useState('a');
    setPage = set;
    return <Page.Provider value={page}><Data /></Page.Provider>;
  }
  step(() => ReactDOM.render(<React.Suspense fallback={null}><App /></React.Suspense>, container), { shows: '<i>a</i>' });
  step(() => setPage('b'), { shows: '<i>b</i>' });
}
