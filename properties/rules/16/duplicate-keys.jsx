// Rule 1.6 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const list = (keys) => <ul>{[...keys].map((key) => <li key={key}>{key}</li>)}</ul>;
  step(() => ReactDOM.render(list('aa'), container));
  step(() => ReactDOM.render(list('b'), container));
}

// On React 16:
//   step 1
//     <ul>
//       <li>a</li>
//       <li>a</li>
//     </ul>
//   step 2
//     <ul>
//       <li>a</li>
//       <li>b</li>
//     </ul>
