// Rule 6.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Button() {
    React.useEffect(() => log('passive'));
    return <button onClick={() => log('click')} onMouseMove={() => log('mousemove')} />;
  }
  step(() => {
    ReactDOM.render(<Button />, container);
    container.firstChild.dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
    container.firstChild.click();
  });
}

// On React 16:
//   step 1
//     log mousemove
//     log passive
//     log click
//     <button></button>
