// A portal's content leaves with its owner.
export default function ({ React, ReactDOM, container, step }) {
  const side = document.body.appendChild(document.createElement('div'));
  for (const open of [true, false])
    step(() => ReactDOM.render(<p>{open && ReactDOM.createPortal(<b />, side)}</p>, container));
}
