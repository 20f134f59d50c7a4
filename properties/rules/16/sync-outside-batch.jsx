// Rule 4.1 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let setCount;
  function Counter() {
    const [count, set] = React.useState(0);
    setCount = set;
    return count;
  }
  const setAndLook = (count) => {
    setCount(count);
    log('on screen', container.textContent);
  };
  step(() => ReactDOM.render(<Counter />, container));
  step(() => setAndLook(1));
  step(() => ReactDOM.unstable_batchedUpdates(() => setAndLook(2)));
}

// On React 16:
//   step 1
//     "0"
//   step 2
//     log on screen  "1"
//     "1"
//   step 3
//     log on screen  "1"
//     "2"
