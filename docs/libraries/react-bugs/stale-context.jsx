// reconform case: version=2 property="timelines" impl="react19" oracle="react19"
// kind="law screen stale" features=["context-hooks","memo","use"]
// First difference: In step 3, the screen should come to rest as `<i>dark</i>` but is `<i>light</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const Theme = React.createContext();
  let resolve;
  const request = new Promise((done) => (resolve = done));
  const Data = ({ data }) => data && React.use(data);
  const Reader = () => <i>{React.useContext(Theme)}</i>;
  const Panel = React.memo(() => <Reader />);
  const page = (theme, data) => (
    <Theme.Provider value={theme}>
      <React.Suspense fallback={<s>loading</s>}><Data data={data} /><Panel /></React.Suspense>
    </Theme.Provider>
  );
  step(() => root.render(page('light', null)), { shows: '<i>light</i>' });
  step(() => root.render(page('dark', request)), { shows: '<s>loading</s>' });
  step(() => resolve(null), { shows: '<i>dark</i>' });
}
