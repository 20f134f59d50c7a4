// A container is moved to another document, and then gets a new kind of handler.
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => {
    const root = document.createElement('div');
    ReactDOM.render(<p />, root);
    container.appendChild(document.createElement('iframe')).contentDocument.body.append(root);
    ReactDOM.render(<p onClick={() => log('clicked')} />, root).click();
  });
}
