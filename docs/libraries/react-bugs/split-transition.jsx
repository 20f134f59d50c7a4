// reconform case: version=2 property="timelines" impl="react19" oracle="react19"
// kind="law atomic split" features=["effects","transitions","use"]
// First difference: In step 4, a paint shows only a part of the batch "b": `<var>page=ab</var><var>sort=</var>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const load = () => new Promise((resolve) => setTimeout(resolve, 1000, null));
  function useExposedState(name, initial) {
    const [value, setValue] = React.useState(initial);
    React.useEffect(() => {
      app[name] = setValue;
    }, [name]);
    return value;
  }
  const Data = ({ data }) => data && React.use(data);
  const City = () => <Data data={useExposedState('setCity', null)} />;
  const Sort = () => <var>sort={useExposedState('setSort', '')}</var>;
  function Page() {
    const page = useExposedState('setPage', '');
    const data = useExposedState('setData', null);
    return (
      <>
        <var>page={page}</var>
        <React.Suspense fallback={<s>loading 1</s>}><City /><Sort /></React.Suspense>
        <React.Suspense fallback={<s>loading 2</s>}><Data data={data} /></React.Suspense>
      </>
    );
  }
  step(() => root.render(<Page />), { shows: '<var>page=</var><var>sort=</var>' });
  step(() => app.setCity(load()), { tasks: 1 });
  step(
    () =>
      React.startTransition(() => {
        app.setPage('a');
        app.setData(load());
      }),
    { tasks: 0 },
  );
  step(
    () =>
      React.startTransition(() => {
        app.setSort('b');
        app.setPage('ab');
        app.setData(load());
      }),
    { shows: '<var>page=ab</var><var>sort=b</var>', grows: ['page', 'sort'] },
  );
}
