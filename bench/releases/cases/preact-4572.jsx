// A child that appears first inside a portal goes before its sibling.
export default function ({ React, ReactDOM, container, step }) {
  const side = document.body.appendChild(document.createElement('div'));
  const Away = ({ lead }) =>
    ReactDOM.createPortal(
      <React.Fragment>
        {lead && <i />}
        <b />
      </React.Fragment>,
      side,
    );
  for (const lead of [false, true]) step(() => ReactDOM.render(<Away lead={lead} />, container));
}
