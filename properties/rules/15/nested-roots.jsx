// Rule 6.8 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const stop = (e) => {
    log('inner');
    e.stopPropagation();
  };
  step(() => ReactDOM.render(<p onClick={() => log('outer')} />, container));
  step(() => ReactDOM.render(<b onClick={stop} />, container.firstChild));
  step(() => container.querySelector('b').click());
}

// On React 15:
//   step 1
//     <p></p>
//   step 2
//     <p>
//       <b></b>
//     </p>
//   step 3
//     log inner
//     log outer
