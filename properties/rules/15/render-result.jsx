// Rule 9.3 of React 15
export default function ({ React, ReactDOM, container, step }) {
  const A = () => 'text';
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     throws
