// onBeforeInput tells the text that a key or a composition is about to put in.
export default function ({ React, ReactDOM, container, log, step }) {
  const send = (event) => step(() => container.firstChild.dispatchEvent(event));
  const press = (fields) => send(new KeyboardEvent('keypress', { bubbles: true, which: 97, charCode: 97, ...fields }));
  step(() => ReactDOM.render(<input onBeforeInput={(event) => log(event.type, event.data)} />, container));
  press({});
  press({ ctrlKey: true });
  press({ ctrlKey: true, altKey: true });
  send(new CompositionEvent('compositionend', { bubbles: true, data: 'é' }));
}
