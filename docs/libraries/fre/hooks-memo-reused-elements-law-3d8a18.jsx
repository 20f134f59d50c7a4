// reconform case: version=1 property="hooks" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law updates hook" features=["hooks","memo","reused-elements"]
// First difference: In step 3, a hook of A was set to 1, but it last rendered with 0.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  const setCountAt = {};
  function A(props) {
    const [count, setCount] = React.useState(0);
    setCountAt[props.id] = setCount;
    return <div />;
  }
  A = React.memo(A);
  step(() => ReactDOM.render((kept['k1'] ??= <A id="c7" />), container));
  step(() => ReactDOM.render((kept['k1'] ??= <A id="c7" />), container));
  step(() => setCountAt['c7']?.(1));
}
