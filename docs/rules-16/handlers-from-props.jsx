// Rule 11.5 in ../semantics-16.md
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<button onClick="run()" />, container));
  step(() => container.firstChild.click());
}

// On React 16:
//   step 1
//     <button></button>
//   step 2
//     throws
