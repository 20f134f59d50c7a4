// reconform case: version=1 property="mixed" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law updates hook" features=["render-updates"]
// First difference: In step 2, a hook of B was set to 1, but it last rendered with 3.
export default function ({ React, ReactDOM, container, step }) {
  const setLevelAt = {};
  let calls1 = 0;
  function B(props) {
    const [level, setLevel] = React.useState(0);
    setLevelAt[props.id] = setLevel;
    if (++calls1 <= 3) {
      setLevel(1);
    }
    return <div />;
  }
  function A() {
    return <B id="c3" />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => setLevelAt['c3']?.(3));
}
