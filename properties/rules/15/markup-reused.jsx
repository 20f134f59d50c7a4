// Rule 10.5 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  let sent;
  const tree = <p><b onClick={() => log('clicked')} ref={(node) => node && log('kept', node === sent)} /></p>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(tree);
    sent = container.querySelector('b');
  });
  step(() => ReactDOM.render(tree, container));
  step(() => sent.click());
}

// On React 15:
//   step 1
//     <p>
//       <b></b>
//     </p>
//   step 2
//     log kept  true
//   step 3
//     log clicked
