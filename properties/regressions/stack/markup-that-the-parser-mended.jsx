// A node that the parser has moved is missed only when it is needed.
export default function ({ React, ReactDOM, container, step }) {
  const table = (word) => <table><tr><td>{word}</td></tr></table>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(table('a'));
    ReactDOM.render(table('a'), container);
  });
  step(() => ReactDOM.render(table('b'), container));
}
