// Texts are updated, moved and removed after the page has wrapped or joined them.
export default function ({ React, ReactDOM, container, step }) {
  const draw = (...children) => step(() => ReactDOM.render(<p>{children}</p>, container));
  draw(<b key="b" />, 'one', 'two', <i key="i" />);
  step(() => {
    container.normalize();
    for (const text of [...container.firstChild.childNodes].filter((node) => node.nodeType === 3)) {
      const font = document.createElement('font');
      text.replaceWith(font);
      font.append(text);
    }
  });
  draw(<i key="i" />, 'three', 'two', <b key="b" />);
  draw(<i key="i" />, '', null, <b key="b" />);
  draw(<i key="i" />, 'four');
}
