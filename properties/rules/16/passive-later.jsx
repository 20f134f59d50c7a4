// Rule 6.1 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Effects() {
    React.useEffect(() => log('passive'));
    React.useLayoutEffect(() => log('layout'));
    return null;
  }
  step(() => {
    ReactDOM.render(<Effects />, container);
    log('returned');
    Promise.resolve().then(() => log('microtask'));
  });
}

// On React 16:
//   step 1
//     log layout
//     log returned
//     log microtask
//     log passive
