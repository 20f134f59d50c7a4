// reconform case: version=2 property="timelines" impl="react19" oracle="react19"
// kind="law rest busy" features=["effects","thrown-promises"]
// First difference: In step 3, the library should wait, but it schedules one task after another.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const request = new Promise(() => {});
  function Data({ data }) {
    if (data) throw data;
    return null;
  }
  function Counter({ data }) {
    if (data) throw data;
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      app.setCount = setCount;
    }, []);
    return count;
  }
  const page = (data) => (
    <>
      <React.Suspense fallback={<s>a</s>}><Counter data={data} /></React.Suspense>
      <React.Suspense fallback={<s>b</s>}><Data data={data} /></React.Suspense>
    </>
  );
  step(() => root.render(page(null)), { shows: '0' });
  step(() => root.render(page(request)), { tasks: 1 });
  step(() => app.setCount(1), { shows: '<s>a</s><s>b</s>' });
}
