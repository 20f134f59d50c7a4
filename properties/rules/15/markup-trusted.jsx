// Rule 10.7 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const tree = <p title="sent">sent</p>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(tree);
    Object.assign(container.firstChild, { title: 'edited', textContent: 'edited' });
  });
  step(() => ReactDOM.render(tree, container));
  step(() => log('shows', container.textContent));
}

// On React 15:
//   step 1
//     <p title="edited">edited</p>
//   step 2
//   step 3
//     log shows  "edited"
