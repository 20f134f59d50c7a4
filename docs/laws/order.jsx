// Updates are shown in order, and are not withdrawn.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  let add;
  function Page() {
    const [page, setPage] = React.useState('page=');
    add = (letter) => setPage((text) => text + letter);
    return <var>{page}</var>;
  }
  step(() => root.render(<Page />), { shows: '<var>page=</var>' });
  step(() => React.startTransition(() => add('a')), { tasks: 0 });
  step(() => ReactDOM.flushSync(() => add('b')), { shows: '<var>page=ab</var>', grows: ['page'] });
}
