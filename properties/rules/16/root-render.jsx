// Rule 4.5 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const look = () => log('on screen', container.textContent);
  step(() => ReactDOM.unstable_batchedUpdates(() => {
    ReactDOM.render(<p>first</p>, container);
    look();
    ReactDOM.render(<b>second</b>, container);
    look();
  }));
  step(() => ReactDOM.unstable_batchedUpdates(() => {
    ReactDOM.unmountComponentAtNode(container);
    look();
  }));
}

// On React 16:
//   step 1
//     log on screen  "first"
//     log on screen  "first"
//     <b>second</b>
//   step 2
//     log on screen  ""
//     (empty)
