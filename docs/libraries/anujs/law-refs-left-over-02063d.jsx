// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law refs left over" features=["function-components","refs","unmount"]
// First difference: In step 2, the attached refs should be nothing but are `firstRef`.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const firstRef = loggedRef('firstRef');
  function Panel({ text }) {
    return <i ref={firstRef}>{text}</i>;
  }
  step(() => ReactDOM.render(<div><Panel text="zz" /></div>, container), {
    shows: '<div><i>zz</i></div>',
  });
  step(() => ReactDOM.unmountComponentAtNode(container), { shows: '', refs: [] });
}
