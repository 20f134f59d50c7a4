// Rule 12.7 of React 16
export default function ({ React, ReactDOM, log, step }) {
  const renderOver = (markup) => step(() => {
    const box = document.createElement('div');
    box.innerHTML = markup;
    const sent = box.firstChild;
    ReactDOM.render(<p />, box);
    log('kept', box.firstChild === sent);
  });
  renderOver(ReactDOM.renderToString(<p />));
  renderOver(ReactDOM.renderToStaticMarkup(<p />));
}

// On React 16:
//   step 1
//     log kept  true
//   step 2
//     log kept  false
