// The updates of one batch appear together.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  let add;
  function Page() {
    const [page, setPage] = React.useState('page=');
    const [user, setUser] = React.useState('user=');
    add = (letter) => [setPage, setUser].forEach((set) => set((text) => text + letter));
    return <><var>{page}</var><var>{user}</var></>;
  }
  step(() => root.render(<Page />), { shows: '<var>page=</var><var>user=</var>' });
  step(() => add('a'), { shows: '<var>page=a</var><var>user=a</var>', grows: ['page', 'user'] });
}
