// reconform case: version=1 property="effects" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects never" features=["effects"]
// First difference: In step 2, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, step }) {
  const setCountAt = {};
  function A(props) {
    const [count, setCount] = React.useState(0);
    React.useEffect(() => {
      return () => {
        setCountAt['c1']?.(1);
      };
    });
    setCountAt[props.id] = setCount;
    return <div />;
  }
  step(() => ReactDOM.render(<A id="c1" />, container));
  step(() => ReactDOM.render(<div />, container));
}
