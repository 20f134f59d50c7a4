// React 16 clears the ref when the node that had it is deleted at last.
export default function ({ React, ReactDOM, container, log, step }) {
  const loaded = new Set(['a']);
  function read(key) {
    if (loaded.has(key)) return;
    throw new Promise((resolve) => setTimeout(resolve, 1000)).then(() => loaded.add(key));
  }
  let held = null;
  const ref = (node) => {
    if (held) log('detach', held.localName);
    if (node) log('attach', node.localName);
    held = node;
  };
  function Page({ page, children }) {
    read(page);
    return children;
  }
  const show = (page, holder) =>
    ReactDOM.render(
      <div>
        <u ref={holder === 'u' ? ref : null} />
        <React.Suspense fallback={<s>loading</s>}>
          <Page page={page}>{holder === 'i' && <i ref={ref} />}</Page>
        </React.Suspense>
      </div>,
      container,
    );
  step(() => show('a', 'i'), { shows: '<div><u></u><i></i></div>', refs: ['i'] });
  step(() => show('b', 'u'), { shows: '<div><u></u></div>', refs: ['u'] });
}
