// A transition is pending from its start until its result is shown, and no longer.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  function Page() {
    const [page, setPage] = React.useState('page=');
    const [isPending, start] = React.useTransition();
    const go = () => start(() => setPage('page=a'));
    return <button type="button" onClick={go}><var>{page}</var><var>busy={isPending && '…'}</var></button>;
  }
  step(() => root.render(<Page />), { shows: '<button><var>page=</var><var>busy=</var></button>' });
  step(() => container.firstChild.click(), {
    pending: 'busy',
    result: 'page+a',
    shows: '<button><var>page=a</var><var>busy=</var></button>',
  });
}
