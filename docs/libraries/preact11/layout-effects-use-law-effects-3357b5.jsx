// reconform case: version=2 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law effects left over" features=["layout-effects","use"]
// First difference: In step 1, the live effects should be `page ff` but are `page ff, page ff`.
export default function ({ React, ReactDOM, container, log, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function Data({ text }) {
    React.useLayoutEffect(() => {
      const name = 'page ' + text;
      log('effect', name);
      return () => log('cleanup', name);
    }, [text]);
    React.use(load(text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}><Data text="ff" /></React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div></div>', effects: ['page ff'] },
  );
}
