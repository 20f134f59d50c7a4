// A script's plain Event lacks the fields of its type, and some are filled in.
export default function ({ React, ReactDOM, container, log, step }) {
  const show = (event) => log(event.type, event.button, event.detail, event.deltaY, event.relatedTarget, event.getModifierState('Alt'));
  const send = (type, fields) => step(() => {
    container.firstChild.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), fields));
  });
  step(() => ReactDOM.render(<p onClick={show} onWheel={show} />, container));
  send('click', { altKey: true });
  send('wheel', { wheelDelta: 3 });
}
