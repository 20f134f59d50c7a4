// reconform case: version=3 property="timelines" seed=251202 impl="react19" oracle="react19"
// kind="law pending ends early" features=["async-actions","use"]
// First difference: In step 3, a paint does not show cart as pending, though its transition is not over: `<var>page=</var><var>cart=</var>`.
export default function ({ React, ReactDOM, container, log, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function during(type, action) {
    const button = document.createElement('button');
    button.addEventListener(type, action);
    button.dispatchEvent(new Event(type));
  }
  function Sort() {
    const [sort, setSort] = React.useState('sort=');
    React.useLayoutEffect(() => {
      app.setSort = setSort;
    }, [setSort]);
    React.use(load(sort));
    const [cartIsPending, startCart] = React.useTransition();
    const cart = cartIsPending ? 'cart=…' : 'cart=';
    React.useLayoutEffect(() => {
      app.startCart = startCart;
    }, [startCart]);
    return <var>{cart}</var>;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    React.use(load(page));
    return (
      <><var>{page}</var><React.Suspense fallback={<s>loading 2</s>}><Sort /></React.Suspense></>
    );
  }
  step(() => root.render(<React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense>), {
    shows: '<var>page=</var><var>cart=</var>',
  });
  step(() => app.setSort((text) => text + 'a'), { tasks: 0 });
  step(
    () =>
      during('click', () =>
        app.startCart(async () => {
          await new Promise(later);
          log('done', 'action2');
          React.startTransition(() => app.setPage((text) => text + 'b'));
        }),
      ),
    {
      pending: 'cart',
      result: 'page+b',
      action: 'action2',
      shows: '<var>page=b</var><var>cart=</var>',
      grows: ['page', 'sort'],
    },
  );
}
