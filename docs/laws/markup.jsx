// Markup parses to what a client mount shows.
export default function ({ React, ReactDOM, container, step }) {
  const Choice = () => (
    <select defaultValue="b">
      <option>a</option>
      <option>b</option>
    </select>
  );
  step(() => {
    container.innerHTML = ReactDOM.renderToString(<Choice />);
  });
}
