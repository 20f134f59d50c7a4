// Rule 7.2 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const type = (value) => {
    const node = container.firstChild;
    Reflect.set(HTMLInputElement.prototype, 'value', value, node);
    node.dispatchEvent(new Event('input', { bubbles: true }));
  };
  step(() =>
    ReactDOM.render(<input onChange={(e) => log('onChange', e.target.value)} />, container),
  );
  step(() => type('a'));
  step(() => type('a'));
  step(() => {
    container.firstChild.value = 'b';
    type('b');
  });
}

// On React 15:
//   step 1
//     <input></input>
//   step 2
//     log onChange  "a"
//   step 3
//   step 4
