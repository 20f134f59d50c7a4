// Rule 6.2 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Effects() {
    const [count, setCount] = React.useState(0);
    log('render', count);
    React.useEffect(() => log('passive', count));
    React.useLayoutEffect(() => setCount(1), []);
    return null;
  }
  step(() => {
    ReactDOM.render(<Effects />, container);
    log('returned');
  });
}

// On React 16:
//   step 1
//     log render  0
//     log passive  0
//     log render  1
//     log returned
//     log passive  1
