// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects left over" features=["effects","empty-renders"]
// First difference: In step 1, the live effects should be nothing but are `page a`.
export default function ({ React, ReactDOM, container, log, step }) {
  function Effect() {
    React.useEffect(() => {
      const name = 'page ' + 'a';
      log('effect', name);
      return () => log('cleanup', name);
    }, ['a']);
    return null;
  }
  step(
    () => {
      ReactDOM.render(<div><Effect /></div>, container);
      ReactDOM.render(<div />, container);
    },
    { shows: '<div></div>', effects: [] },
  );
}
