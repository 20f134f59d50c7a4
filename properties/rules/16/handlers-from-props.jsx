// Rule 11.5 of React 16
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<button onClick="run()" />, container));
  step(() => container.firstChild.click());
}

// On React 16:
//   step 1
//     <button></button>
//   step 2
//     throws
