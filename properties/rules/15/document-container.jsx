// Rule 10.8 of React 15
export default function ({ React, ReactDOM, log, step }) {
  const page = (word) => <html lang="en"><head /><body>{word}</body></html>;
  const parse = () => new DOMParser().parseFromString(ReactDOM.renderToString(page('a')), 'text/html');
  step(() => {
    const sent = parse();
    ReactDOM.render(page('a'), sent);
    ReactDOM.render(page('b'), sent);
    log('updated', sent.body.textContent);
  });
  step(() => ReactDOM.render(page('b'), parse()));
}

// On React 15:
//   step 1
//     log updated  "b"
//   step 2
//     throws
