// No child of an element is found if one of them is missing.
export default function ({ React, ReactDOM, container, log, step }) {
  const tree = <p><i ref={(node) => log('ref', node)} /><p /></p>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(tree);
    ReactDOM.render(tree, container);
  });
}
