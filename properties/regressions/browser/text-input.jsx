// Where the browser has textInput, onBeforeInput comes from that, but for a space.
export default function ({ React, ReactDOM, container, log, step }) {
  const type = (data) => step(() => {
    const code = data.charCodeAt(0);
    const input = document.createEvent('TextEvent');
    input.initTextEvent('textInput', true, true, window, data);
    container.firstChild.dispatchEvent(new KeyboardEvent('keypress', { bubbles: true, charCode: code, keyCode: code }));
    container.firstChild.dispatchEvent(input);
  });
  step(() => ReactDOM.render(<input onBeforeInput={(event) => log(event.type, event.data)} />, container));
  type('a');
  type(' ');
}
