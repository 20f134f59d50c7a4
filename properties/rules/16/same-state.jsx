// Rule 5.2 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let setCount;
  function Counter() {
    const [count, set] = React.useState(0);
    setCount = set;
    log('render', count);
    React.useLayoutEffect(() => log('effect'));
    return null;
  }
  step(() => ReactDOM.render(<Counter />, container));
  for (const count of [0, 1, 1, 1]) step(() => setCount(count));
}

// On React 16:
//   step 1
//     log render  0
//     log effect
//   step 2
//   step 3
//     log render  1
//     log effect
//   step 4
//     log render  1
//   step 5
