// A field whose value another script has redefined is not tracked, so each event is an edit.
export default function ({ React, ReactDOM, container, log, step }) {
  const field = <input onChange={() => log('changed')} />;
  const send = () => container.firstChild.dispatchEvent(new Event('input', { bubbles: true }));
  step(() => {
    container.innerHTML = ReactDOM.renderToString(field);
    Object.defineProperty(container.firstChild, 'value', { value: '', writable: true });
    ReactDOM.render(field, container);
  });
  step(send);
  step(send);
}
