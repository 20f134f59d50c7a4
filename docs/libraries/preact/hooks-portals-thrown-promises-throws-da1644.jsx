// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws a promise" features=["hooks","portals","thrown-promises"]
// First difference: In step 2, it should not throw, but throws a promise.
export default function ({ React, ReactDOM, container, step }) {
  const aside = document.body.appendChild(document.createElement('aside'));
  const app = {};
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    read(load(page));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}>
            <Portal into={aside}><Page /></Portal>
          </React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div></div>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<div></div>' });
}
