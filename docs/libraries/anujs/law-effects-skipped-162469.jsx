// reconform case: version=1 property="effects" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law effects skipped" features=["effects","roots"]
// First difference: In step 2, an effect of A runs again without its cleanup.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  function A() {
    React.useEffect(() => {
      return () => {
        ReactDOM.render(<div />, (kept['root1'] ??= addContainer()));
      };
    });
    return <div />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}
