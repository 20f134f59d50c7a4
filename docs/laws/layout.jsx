// What a layout effect sets is in the same paint.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  function Page({ page }) {
    const [copy, setCopy] = React.useState(page);
    React.useLayoutEffect(() => setCopy(page), [page]);
    return <><var>{page}</var><var>copy.{copy}</var></>;
  }
  step(() => root.render(<Page page="page=" />), { layout: ['copy'] });
  step(() => React.startTransition(() => root.render(<Page page="page=a" />)), {
    shows: '<var>page=a</var><var>copy.page=a</var>',
  });
}
