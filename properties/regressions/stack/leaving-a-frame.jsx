// A pointer that leaves a frame goes to that frame's window.
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => {
    const inner = container.appendChild(document.createElement('iframe')).contentWindow;
    const root = inner.document.body.appendChild(inner.document.createElement('div'));
    const onMouseLeave = (event) => log('to its window', event.relatedTarget === inner);
    ReactDOM.render(<p onMouseLeave={onMouseLeave} />, root)
      .dispatchEvent(new inner.MouseEvent('mouseout', { bubbles: true }));
  });
}
