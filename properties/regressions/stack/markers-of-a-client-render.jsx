// A client writes the root's attribute first, and numbers its comments as a server would.
export default function ({ React, ReactDOM, container, log, step }) {
  const Nothing = () => null;
  step(() => {
    ReactDOM.render(<p id="a">b<Nothing /></p>, container);
    log('markup', container.innerHTML);
  });
}
