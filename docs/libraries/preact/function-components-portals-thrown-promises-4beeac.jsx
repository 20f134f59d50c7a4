// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="throws TypeError: appendChild is not a function" features=["function-components","portals","thrown-promises"]
// First difference: In step 1, it should not throw, but throws TypeError: e3.appendChild is not a function.
export default function ({ React, ReactDOM, container, step }) {
  const aside = document.body.appendChild(document.createElement('aside'));
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);
  function Data({ text }) {
    read(load(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <Portal into={aside}>
            <React.Suspense fallback={<s>loading 1</s>}>
              <Data text="zz" /><i>text</i>
            </React.Suspense>
          </Portal>
        </div>,
        container,
      ),
    { shows: '<div></div><aside><i>text</i></aside>' },
  );
}
