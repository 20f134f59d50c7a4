// Rule 10.9 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const tree = (word) => <p><button type="button" onClick={() => log('clicked')}>{word}</button></p>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(tree('a'));
    ReactDOM.render(tree('a'), container);
  });
  step(() => {
    const sent = container.querySelector('button');
    sent.replaceWith(sent.cloneNode(true));
  });
  step(() => container.querySelector('button').click());
  step(() => ReactDOM.render(tree('b'), container));
}

// On React 15:
//   step 1
//     <p>
//       <button type="button">a</button>
//     </p>
//   step 2
//   step 3
//     log clicked
//   step 4
//     <p>
//       <button type="button">b</button>
//     </p>
