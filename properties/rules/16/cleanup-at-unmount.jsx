// Rule 6.5 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Effects() {
    React.useEffect(() => () => log('passive cleanup'), []);
    React.useLayoutEffect(() => () => log('layout cleanup'), []);
    return null;
  }
  step(() => ReactDOM.render(<Effects />, container));
  step(() => {
    ReactDOM.render(null, container);
    log('returned');
  });
}

// On React 16:
//   step 1
//   step 2
//     log passive cleanup
//     log layout cleanup
//     log returned
