// reconform case: version=1 property="effects" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects twice" features=["batches","effects"]
// First difference: In step 2, an effect of B is cleaned up twice.
export default function ({ React, ReactDOM, container, step }) {
  const setCountAt = {};
  function B() {
    React.useEffect(() => {
      return () => {};
    });
    return <div />;
  }
  function A(props) {
    const [count, setCount] = React.useState(0);
    setCountAt[props.id] = setCount;
    return <B />;
  }
  step(() => ReactDOM.render(<A id="c3" />, container));
  step(() => {
    ReactDOM.unstable_batchedUpdates(() => {
      setCountAt['c3']?.(1);
      ReactDOM.render(<div />, container);
    });
  });
}
