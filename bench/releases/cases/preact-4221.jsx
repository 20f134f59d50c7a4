// A keyed row moves forward and turns empty in the same update, and new rows follow it.
export default function ({ React, ReactDOM, container, step }) {
  const Row = ({ name, hide }) => (hide ? null : <li>{name}</li>);
  const show = (names, hidden) =>
    ReactDOM.render(
      <ul>
        {[...names].map((n) => (
          <Row key={n} name={n} hide={n === hidden} />
        ))}
      </ul>,
      container,
    );
  step(() => show('abcd'));
  step(() => show('adxy', 'd'));
}
