// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law refs outdated" features=["function-components","refs","thrown-promises"]
// First difference: In step 2, the attached refs should be `otherRef` but are `firstRef`.
export default function ({ React, ReactDOM, container, log, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  const otherRef = loggedRef('otherRef');
  function Data({ text }) {
    read(load(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><p ref={firstRef} /></React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div><p></p></div>' },
  );
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}>
            <Data text="bb" /><i ref={otherRef}>a</i><p />
          </React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div><i>a</i><p></p></div>', refs: ['otherRef'] },
  );
}
