// Rule 1.7 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let setCount;
  function Inner() {
    const [count, set] = React.useState(0);
    setCount = set;
    log('Inner', count);
    return count;
  }
  function Outer() {
    log('Outer');
    return <Inner />;
  }
  const same = <Outer />;
  step(() => ReactDOM.render(<p>{same}</p>, container));
  step(() => ReactDOM.unstable_batchedUpdates(() => {
    ReactDOM.render(<p id="new">{same}</p>, container);
    setCount(1);
  }));
}

// On React 16:
//   step 1
//     log Outer
//     log Inner  0
//     <p>0</p>
//   step 2
//     log Inner  1
//     <p id="new">1</p>
