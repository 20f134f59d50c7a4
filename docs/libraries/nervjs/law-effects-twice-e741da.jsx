// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law effects twice" features=["effects"]
// First difference: In step 2, an effect of A is cleaned up twice.
export default function ({ React, ReactDOM, container, log, step }) {
  function A(props) {
    React.useEffect(() => () => log('cleanup', props.id));
    return <div />;
  }
  step(() => ReactDOM.render(<div><A /></div>, container));
  step(() => {
    ReactDOM.render(<div><A /></div>, container);
    ReactDOM.render(<div />, container);
  });
}
