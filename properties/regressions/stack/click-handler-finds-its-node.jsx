// An element with onClick is found in markup at once, so the page may wrap it afterwards.
export default function ({ React, ReactDOM, container, step }) {
  const tree = (word) => <p><b onClick={() => {}}>{word}</b></p>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(tree('a'));
    ReactDOM.render(tree('a'), container);
  });
  step(() => container.firstChild.appendChild(document.createElement('mark')).append(container.querySelector('b')));
  step(() => ReactDOM.render(tree('b'), container));
}
