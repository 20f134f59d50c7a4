// Rule 10.6 in ../semantics.md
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
//     <p data-react-checksum="-1934810950" data-reactid="1">
//       <b data-reactid="2">same</b>
//       <i data-reactid="3">server</i>
//     </p>
//   step 2
//     <p data-reactid="1">
//       <b data-reactid="2">same</b>
//       <i data-reactid="3">client</i>
//     </p>
//   step 3
//     log kept  false
