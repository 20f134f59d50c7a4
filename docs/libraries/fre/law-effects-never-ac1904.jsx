// reconform case: version=1 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects never" features=["effects"]
// First difference: In step 3, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, log, step }) {
  const setCountAt = {};
  function A(props) {
    const [count, setCount] = React.useState(0);
    setCountAt[props.id] = setCount;
    React.useEffect(() => () => log('cleanup', props.id));
    return <div />;
  }
  step(() => ReactDOM.render(<div><A id="c" /></div>, container));
  step(() => ReactDOM.render(<div />, container));
  step(() => setCountAt['c']?.(1));
}
