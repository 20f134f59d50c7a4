// Rule 7.1 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Box() {
    React.useLayoutEffect(() => log('layout effect'));
    return <div ref={(node) => log('ref', node)} />;
  }
  step(() => ReactDOM.render(<Box />, container));
  step(() => ReactDOM.render(<Box />, container));
}

// On React 16:
//   step 1
//     log ref  div node
//     log layout effect
//     <div></div>
//   step 2
//     log ref  null
//     log ref  div node
//     log layout effect
