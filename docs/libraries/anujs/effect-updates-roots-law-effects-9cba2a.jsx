// reconform case: version=1 property="effects" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law effects never" features=["effect-updates","roots"]
// First difference: In step 3, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, log, step }) {
  const kept = {};
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const second = addContainer();
  let calls1 = 0;
  function A() {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      if (++calls1 === 2) {
        setCount(1);
      }
      return () => {
        ReactDOM.render(<div />, (kept['root1'] ??= addContainer()));
      };
    });
    return <div />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, second));
  step(() => log('unmount returns', ReactDOM.unmountComponentAtNode(second)));
}
