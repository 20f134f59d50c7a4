// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects never" features=["effects"]
// First difference: In step 1, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, log, step }) {
  function A(props) {
    React.useEffect(() => () => log('cleanup', props.id), []);
    return <div />;
  }
  step(() => {
    ReactDOM.render(<div><A /></div>, container);
    ReactDOM.render(<div />, container);
  });
}
