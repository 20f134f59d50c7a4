// Rule 6.9 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const onSelect = ({ target }) => log('selected', target.selectionStart, target.selectionEnd);
  const send = (type) => container.firstChild.dispatchEvent(new Event(type, { bubbles: true }));
  step(() => ReactDOM.render(<input defaultValue="abc" onSelect={onSelect} />, container));
  step(() => container.firstChild.focus());
  step(() => {
    container.firstChild.setSelectionRange(1, 2);
    send('select');
  });
  step(() => send('keyup'));
  step(() => send('keyup'));
}

// On React 15:
//   step 1
//     <input value="abc"></input>
//   step 2
//   step 3
//   step 4
//     log selected  1, 2
//   step 5
