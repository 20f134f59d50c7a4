// Rule 5.5 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Child({ count }) {
    log('Child', count);
    return null;
  }
  function Parent() {
    const [count, setCount] = React.useState(0);
    log('Parent', count);
    if (count < 2) setCount(count + 1);
    React.useEffect(() => log('effect', count));
    return <Child count={count} />;
  }
  step(() => ReactDOM.render(<Parent />, container));
}

// On React 16:
//   step 1
//     log Parent  0
//     log Parent  1
//     log Parent  2
//     log Child  2
//     log effect  2
