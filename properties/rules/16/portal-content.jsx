// Rule 8.1 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const overlay = document.body.appendChild(document.createElement('div'));
  overlay.append('already here');
  const Theme = React.createContext();
  const portal = ReactDOM.createPortal(<Theme.Consumer>{(value) => <b>{value}</b>}</Theme.Consumer>, overlay);
  step(() => ReactDOM.render(<Theme.Provider value="dark"><p>{portal}</p></Theme.Provider>, container));
  step(() => ReactDOM.render(null, container));
}

// On React 16:
//   step 1
//     <p></p>
//     container 2:
//       "already here"
//       <b>dark</b>
//   step 2
//     (empty)
//     container 2:
//       "already here"
