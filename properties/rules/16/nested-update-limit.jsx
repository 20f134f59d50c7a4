// Rule 4.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let renders = 0;
  function Restless() {
    const [count, setCount] = React.useState(0);
    renders++;
    React.useLayoutEffect(() => setCount(count + 1));
    return null;
  }
  step(() => {
    try {
      ReactDOM.render(<Restless />, container);
    } catch {
      log('gave up after', renders);
    }
  });
}

// On React 16:
//   step 1
//     log gave up after  53
