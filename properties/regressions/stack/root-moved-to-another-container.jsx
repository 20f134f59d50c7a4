// A root is known by its node, so it goes along when the page moves that.
export default function ({ React, ReactDOM, container, log, step }) {
  const other = document.createElement('div');
  step(() => ReactDOM.render(<p>a</p>, container));
  step(() => {
    const node = other.appendChild(container.firstChild);
    log('updated', ReactDOM.render(<p>b</p>, other) === node, node.textContent);
    log('unmounted', ReactDOM.unmountComponentAtNode(container), ReactDOM.unmountComponentAtNode(other));
  });
}
