// reconform case: version=3 property="timelines" seed=346317667 impl="react19" oracle="react19"
// kind="law urgent late" features=["async-actions","derived-errors"]
// First difference: In step 4, the next paint lacks the update "c" of page: `<var>page=a</var>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container, { onRecoverableError() {} });
  const app = {};
  const later = (done) => setTimeout(done, 1000);
  function during(type, action) {
    const button = document.createElement('button');
    button.addEventListener(type, action);
    button.dispatchEvent(new Event(type));
  }
  function Broken() {
    throw new Error('planned');
  }
  class Boundary extends React.Component {
    static getDerivedStateFromError() {
      return { hasFailed: true };
    }
    render() {
      return this.state?.hasFailed ? 'failed' : (this.props.children ?? null);
    }
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    React.useLayoutEffect(() => {
      app.setPage = setPage;
    }, [setPage]);
    return (
      <>
        <var>{page}</var><Boundary key={page}>{page.length % 2 === 0 ? null : <Broken />}</Boundary>
      </>
    );
  }
  step(() => root.render(<Page />), { shows: '<var>page=</var>failed' });
  step(() => app.setPage((text) => text + 'a'), { shows: '<var>page=a</var>' });
  step(
    () =>
      React.startTransition(async () => {
        app.setPage((text) => text + 'b');
        await new Promise(later);
      }),
    { tasks: 0 },
  );
  step(() => during('click', () => app.setPage((text) => text + 'c')), {
    urgent: ['page+c'],
    shows: '<var>page=abc</var>',
    grows: ['page'],
  });
}
