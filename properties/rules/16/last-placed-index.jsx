// Rule 1.5 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const list = (keys) => <ul>{[...keys].map((key) => <li key={key}>{key}</li>)}</ul>;
  step(() => ReactDOM.render(list('abc'), container));
  step(() => ReactDOM.render(list('cab'), container));
}

// On React 16:
//   step 1
//     <ul>
//       <li>a</li>
//       <li>b</li>
//       <li>c</li>
//     </ul>
//   step 2
//     <ul>
//       <li>c</li>
//       <li>a</li>  (moved)
//       <li>b</li>  (moved)
//     </ul>
