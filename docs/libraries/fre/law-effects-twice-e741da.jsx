// reconform case: version=1 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects twice" features=["effects"]
// First difference: In step 2, an effect of A is cleaned up twice.
export default function ({ React, ReactDOM, container, log, step }) {
  const setCountAt = {};
  function A(props) {
    const [count, setCount] = React.useState(0);
    setCountAt[props.id] = setCount;
    React.useEffect(() => () => log('cleanup', props.id));
    return <div />;
  }
  step(() => ReactDOM.render(<A id="c" />, container));
  step(() => {
    ReactDOM.render(<A id="c" />, container);
    setCountAt['c']?.(1);
  });
}
