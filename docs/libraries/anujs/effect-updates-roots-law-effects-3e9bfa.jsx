// reconform case: version=1 property="effects" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law effects skipped" features=["effect-updates","roots"]
// First difference: In step 1, an effect of A runs again without its cleanup.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  let calls1 = 0;
  function A() {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      if (++calls1 <= 1) {
        setCount(1);
      }
      return () => {
        ReactDOM.render(<div />, (kept['root1'] ??= addContainer()));
      };
    });
    return <div />;
  }
  step(() => ReactDOM.render(<A />, container));
}
