// reconform case: version=1 property="effects" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law effects twice" features=["effects","roots"]
// First difference: In step 1, an effect of A is cleaned up twice.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  function A() {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      setCount(1);
    });
    React.useEffect(() => {
      return () => {
        ReactDOM.render(<div />, (kept['root1'] ??= addContainer()));
      };
    });
    return <div />;
  }
  step(() => ReactDOM.render(<A />, container));
}
