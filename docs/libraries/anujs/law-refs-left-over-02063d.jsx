// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law refs left over" features=["function-components","refs","unmount"]
// First difference: In step 2, the attached refs should be nothing but are `otherRef`.
export default function ({ React, ReactDOM, container, log, step }) {
  const loggedRef = (name, held) => (node) => {
    if (held) log('detach', name);
    if (node) log('attach', name);
    held = node;
  };
  const otherRef = loggedRef('otherRef');
  function Panel() {
    return <i ref={otherRef}>zz</i>;
  }
  step(() => ReactDOM.render(<Panel />, container), { shows: '<i>zz</i>' });
  step(() => ReactDOM.unmountComponentAtNode(container), { shows: '', refs: [] });
}
