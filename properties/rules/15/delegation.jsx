// Rule 6.2 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  container.addEventListener('click', () => log('native'));
  const stop = (e) => {
    log('handler');
    e.stopPropagation();
  };
  step(() => ReactDOM.render(<b onClick={stop} />, container));
  step(() => container.querySelector('b').click());
}

// On React 15:
//   step 1
//     <b></b>
//   step 2
//     log native
//     log handler
