// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law refs missing" features=["function-components","refs","thrown-promises"]
// First difference: In step 1, the attached refs should be `firstRef` but are nothing.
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
  function Data() {
    read(load('cc'));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}>
          <Data /><i ref={firstRef}>ff</i>
        </React.Suspense>,
        container,
      ),
    { shows: '<i>ff</i>', refs: ['firstRef'] },
  );
}
