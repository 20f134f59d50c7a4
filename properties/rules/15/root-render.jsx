// Rule 4.1 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  step(() =>
    ReactDOM.unstable_batchedUpdates(() => {
      log('returns', ReactDOM.render(<p>1</p>, container));
      log('first', container.textContent);
      ReactDOM.render(<p>2</p>, container);
      log('second', container.textContent);
    }),
  );
}

// On React 15:
//   step 1
//     log returns  p node
//     log first  "1"
//     log second  "1"
//     <p>2</p>
