// reconform case: version=3 property="timelines" seed=251202 impl="react19" oracle="react19"
// kind="law optimistic ends early" features=["async-actions","optimistic","use"]
// First difference: In step 3, a paint lacks the update "a" of user, which is optimistic, though its transition is not over: `<var>user.page=</var><s>loading 2</s>`.
export default function ({ React, ReactDOM, container, log, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function City() {
    const [city, setCity] = React.useState('city=');
    React.useLayoutEffect(() => {
      app.setCity = setCity;
    }, [setCity]);
    return null;
  }
  function Page() {
    const [page] = React.useState('page=');
    const [optimisticPage, setOptimisticPage] = React.useOptimistic('user.' + page);
    React.useLayoutEffect(() => {
      app.setOptimisticPage = setOptimisticPage;
    }, [setOptimisticPage]);
    React.use(load(optimisticPage));
    return (
      <>
        <var>{optimisticPage}</var><React.Suspense fallback={<s>loading 2</s>}><City /></React.Suspense>
      </>
    );
  }
  step(() => root.render(<React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense>), {
    shows: '<var>user.page=</var>',
  });
  step(
    () =>
      React.startTransition(async () => {
        app.setOptimisticPage((text) => text + 'a');
        app.setCity((text) => text + 'a');
        await new Promise(later);
        log('done', 'action1');
      }),
    { tasks: 0, optimistic: ['user+a'], result: 'city+a', action: 'action1' },
  );
  step(() => {}, { shows: '<var>user.page=</var>', grows: ['city'] });
}
