// Rule 7.1 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const type = (value) => {
    const node = container.firstChild;
    Reflect.set(HTMLInputElement.prototype, 'value', value, node);
    node.dispatchEvent(new Event('input', { bubbles: true }));
  };
  step(() =>
    ReactDOM.render(
      <input value="a" onChange={(e) => log('onChange', e.target.value)} />,
      container,
    ),
  );
  step(() => type('b'));
  step(() => log('value', container.firstChild.value));
}

// On React 15:
//   step 1
//     <input value="a"></input>
//   step 2
//     log onChange  "b"
//   step 3
//     log value  "a"
