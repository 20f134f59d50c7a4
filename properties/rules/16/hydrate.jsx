// Rule 12.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let sent;
  step(() => {
    container.innerHTML = '<b>a</b>';
    sent = container.firstChild;
  });
  step(() => ReactDOM.hydrate(
    <b onClick={() => log('clicked')} ref={(node) => node && log('kept', node === sent)}>a</b>,
    container,
  ));
  step(() => sent.click());
}

// On React 16:
//   step 1
//     <b>a</b>
//   step 2
//     log kept  true
//   step 3
//     log clicked
