// An editable element that is moved gets back its focus and its selection, direction included.
export default function ({ React, ReactDOM, container, log, step }) {
  const editor = <p key="p" contentEditable dangerouslySetInnerHTML={{ __html: 'ab<b>cd</b>' }} />;
  step(() => ReactDOM.render(<div>{[editor, <hr key="hr" />]}</div>, container));
  step(() => {
    const node = container.querySelector('p');
    node.focus();
    getSelection().setBaseAndExtent(node.lastChild.firstChild, 1, node.firstChild, 1);
    ReactDOM.render(<div>{[<hr key="hr" />, editor]}</div>, container);
    const { anchorNode, anchorOffset } = getSelection();
    log('selected', document.activeElement === node, `${getSelection()}`, anchorNode.data, anchorOffset);
  });
}
