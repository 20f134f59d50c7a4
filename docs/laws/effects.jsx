// Every effect is cleaned up exactly once.
export default function ({ React, ReactDOM, container, log, step }) {
  function Clock() {
    React.useEffect(() => () => log('stopped'), []);
    return <b />;
  }
  for (const open of [true, false])
    step(() => ReactDOM.render(<p>{open && <Clock />}</p>, container));
}
