// reconform case: version=1 property="effects" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects never" features=["batches","effects"]
// First difference: In step 2, B has left, but its effect is never cleaned up.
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
