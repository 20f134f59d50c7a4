// Removing a fragment that holds an empty portal and then an element must not throw.
export default function ({ React, ReactDOM, container, step }) {
  const side = document.body.appendChild(document.createElement('div'));
  const Group = () => (
    <React.Fragment>
      {ReactDOM.createPortal(null, side)}
      <b />
    </React.Fragment>
  );
  for (const on of [true, false])
    step(() => ReactDOM.render(<div>{on && <Group />}</div>, container));
}
