// Rule 5.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let add;
  function Total({ unit }) {
    const [total, dispatch] = React.useReducer((sum, count) => {
      log('reduce with', unit);
      return sum + count * unit;
    }, 0);
    add = dispatch;
    return total;
  }
  step(() => ReactDOM.render(<Total unit={1} />, container));
  step(() => ReactDOM.unstable_batchedUpdates(() => {
    add(2);
    ReactDOM.render(<Total unit={10} />, container);
  }));
}

// On React 16:
//   step 1
//     "0"
//   step 2
//     log reduce with  1
//     log reduce with  10
//     "20"
