// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law effects left over" features=["insertion-effects","use"]
// First difference: In step 1, the live effects should be `page zz` but are `page zz, page zz`.
export default function ({ React, ReactDOM, container, log, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data() {
    React.useInsertionEffect(() => {
      const name = 'page ' + 'zz';
      log('effect', name);
      return () => log('cleanup', name);
    }, ['zz']);
    React.use(load('zz'));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Data /></React.Suspense>,
        container,
      ),
    { shows: '', effects: ['page zz'] },
  );
}
