// Rule 7.6 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const link = { value: 'a', requestChange: (value) => log('requested', value) };
  step(() => ReactDOM.render(<input valueLink={link} />, container));
  step(() => {
    const input = container.firstChild;
    Reflect.set(HTMLInputElement.prototype, 'value', 'ab', input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    log('shows', input.value);
  });
}

// On React 15:
//   step 1
//     <input value="a"></input>
//   step 2
//     log requested  "ab"
//     log shows  "a"
