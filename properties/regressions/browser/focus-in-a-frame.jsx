// Only React 16 gives the focus back to a field that was moved inside a frame.
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => {
    const inner = container.appendChild(document.createElement('iframe')).contentDocument;
    const root = inner.body.appendChild(inner.createElement('div'));
    const [field, rule] = [<input key="input" />, <hr key="hr" />];
    ReactDOM.render(<div>{[field, rule]}</div>, root).firstChild.focus();
    ReactDOM.render(<div>{[rule, field]}</div>, root);
    log('focused', inner.activeElement.localName);
  });
}
