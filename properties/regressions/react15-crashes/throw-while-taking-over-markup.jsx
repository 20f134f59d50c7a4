// A throw leaves the tree without nodes, so the refs that were queued before it are never called.
export default function ({ React, ReactDOM, container, log, step }) {
  const Bomb = () => {
    throw new Error('planned');
  };
  step(() => {
    container.innerHTML = ReactDOM.renderToString(<p />);
    ReactDOM.render(<p><i ref={(node) => log('ref', node)} /><Bomb /></p>, container);
  });
}
