// Rule 10.6 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const tree = (side) => <p><b>same</b><i>{side}</i></p>;
  let sent;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(tree('server'));
    sent = container.querySelector('b');
  });
  step(() => ReactDOM.render(tree('client'), container));
  step(() => log('kept', container.contains(sent)));
}

// On React 15:
//   step 1
//     <p>
//       <b>same</b>
//       <i>server</i>
//     </p>
//   step 2
//     <p>
//       <b>same</b>
//       <i>client</i>
//     </p>
//   step 3
//     log kept  false
