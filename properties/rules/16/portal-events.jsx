// Rule 8.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const overlay = document.body.appendChild(document.createElement('div'));
  const portal = ReactDOM.createPortal(<button />, overlay);
  step(() => ReactDOM.render(<p onClick={(event) => log('click on', event.target)}>{portal}</p>, container));
  step(() => overlay.firstChild.click());
}

// On React 16:
//   step 1
//     <p></p>
//     container 2:
//       <button></button>
//   step 2
//     log click on  button node
