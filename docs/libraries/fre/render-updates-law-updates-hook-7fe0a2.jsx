// reconform case: version=1 property="hooks" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law updates hook" features=["render-updates"]
// First difference: In step 2, a hook of A was set to 1, but it last rendered with 0.
export default function ({ React, ReactDOM, container, step }) {
  const setCountAt = {};
  function A(props) {
    const [count, setCount] = React.useState(0);
    setCountAt[props.id] = setCount;
    if (count < 1) setCount(count + 1);
    return <div />;
  }
  step(() => ReactDOM.render(<A id="c2" />, container));
  step(() => setCountAt['c2']?.(0));
}
