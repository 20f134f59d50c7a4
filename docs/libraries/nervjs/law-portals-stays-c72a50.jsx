// reconform case: version=1 property="portals" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law portals stays" features=["fragments","portals"]
// First difference: In step 2, the portal has left, so the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  step(() =>
    ReactDOM.render(
      <React.Fragment>
        <div />
        {ReactDOM.createPortal(<div />, overlay)}
      </React.Fragment>,
      container,
    ),
  );
  step(() => ReactDOM.render(<ul />, container));
}
