// Keyed rows end in their new order when some leave and the rest are shuffled.
export default function ({ React, ReactDOM, container, step }) {
  const list = (keys) => (
    <ul>
      {[...keys].map((key) => (
        <li key={key}>{key}</li>
      ))}
    </ul>
  );
  for (const keys of ['abcdef', 'edfc']) step(() => ReactDOM.render(list(keys), container));
}
