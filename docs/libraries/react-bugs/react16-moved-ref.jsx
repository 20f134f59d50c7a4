// reconform case: version=2 property="histories" impl="react16" oracle="react16"
// kind="law refs missing" features=["pass-children","refs","thrown-promises"]
// First difference: In step 3, the attached refs should be `u` but are nothing.
export default function ({ React, ReactDOM, container, log, step }) {
  let [isLoaded, resolve] = [false];
  const request = new Promise((done) => (resolve = done)).then(() => (isLoaded = true));
  let held = null;
  const ref = (node) => {
    if (held) log('detach', held.localName);
    if (node) log('attach', node.localName);
    held = node;
  };
  function Page({ needsData, children }) {
    if (needsData && !isLoaded) throw request;
    return children;
  }
  const page = (holder) => (
    <div>
      <u ref={holder === 'u' ? ref : null} />
      <React.Suspense fallback={<s>loading</s>}>
        <Page needsData={holder === 'u'}>{holder === 'i' && <i ref={ref} />}</Page>
      </React.Suspense>
    </div>
  );
  step(() => ReactDOM.render(page('i'), container), {
    shows: '<div><u></u><i></i></div>',
    refs: ['i'],
  });
  step(() => ReactDOM.render(page('u'), container), { shows: '<div><u></u><s>loading</s></div>' });
  step(() => resolve(), { shows: '<div><u></u></div>', refs: ['u'] });
}
