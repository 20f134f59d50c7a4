// An optimistic value is shown at once, and for as long as its action runs.
export default function ({ React, ReactDOM, container, log, step }) {
  const root = ReactDOM.createRoot(container);
  let show;
  function Page() {
    const [page, setPage] = React.useOptimistic('page=');
    React.useEffect(() => { show = setPage; });
    return <var>{page}</var>;
  }
  async function save() {
    show('page=a');
    await new Promise((resolve) => setTimeout(resolve, 2000));
    log('done', 'save');
  }
  step(() => root.render(<Page />), { shows: '<var>page=</var>' });
  step(() => React.startTransition(save), { optimistic: ['page+a'], action: 'save', shows: '<var>page=</var>' });
}
