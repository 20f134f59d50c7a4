// reconform case: version=1 property="effects" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects twice" features=["effects"]
// First difference: In step 2, an effect of A is cleaned up twice.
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
