// Rule 1.6 of React 15
export default function ({ React, ReactDOM, container, step }) {
  const list = (keys) => (
    <ul>
      {[...keys].map((k) => (
        <li key={k}>{k}</li>
      ))}
    </ul>
  );
  step(() => ReactDOM.render(list('abc'), container));
  step(() => ReactDOM.render(list('cab'), container));
}

// On React 15:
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
