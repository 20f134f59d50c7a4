// Rule 5.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let setCount;
  function Counter() {
    log('render');
    const [count, set] = React.useState(0);
    setCount = set;
    return count;
  }
  const increment = (count) => {
    log('updater', count);
    return count + 1;
  };
  step(() => ReactDOM.render(<Counter />, container));
  step(() => ReactDOM.unstable_batchedUpdates(() => {
    setCount(increment);
    setCount(increment);
    log('batch ends');
  }));
}

// On React 16:
//   step 1
//     log render
//     "0"
//   step 2
//     log updater  0
//     log batch ends
//     log render
//     log updater  1
//     "2"
