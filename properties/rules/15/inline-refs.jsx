// Rule 5.2 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => ReactDOM.render(<p ref={(node) => log('first', node)} />, container));
  step(() => ReactDOM.render(<p ref={(node) => log('second', node)} />, container));
}

// On React 15:
//   step 1
//     log first  p node
//     <p></p>
//   step 2
//     log first  null
//     log second  p node
