// The refs of a new child and of an updated one after it are attached in the order of the children.
export default function ({ React, ReactDOM, container, log, step }) {
  const row = (key) => <li key={key} ref={(node) => node && log('attached', { key })} />;
  for (const keys of ['b', 'ab'])
    step(() => ReactDOM.render(<ul>{[...keys].map(row)}</ul>, container));
}
