// reconform case: version=1 property="effects" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects skipped" features=["effect-updates"]
// First difference: In step 1, an effect of B runs again without its cleanup.
export default function ({ React, ReactDOM, container, step }) {
  let calls1 = 0;
  let calls2 = 0;
  function B() {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      if (++calls2 <= 1) {
        setCount(1);
      }
      return () => {};
    });
    return <div />;
  }
  function A() {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      if (++calls1 <= 1) {
        setCount(1);
      }
    });
    return <B />;
  }
  step(() => ReactDOM.render(<A />, container));
}
