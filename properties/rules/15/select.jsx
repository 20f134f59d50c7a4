// Rule 7.4 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const select = (value) => (
    <select value={value}>
      <option>a</option>
      <option>b</option>
    </select>
  );
  step(() => ReactDOM.render(select('b'), container));
  step(() => log('value', container.firstChild.value));
  step(() => ReactDOM.render(select('z'), container));
  step(() => log('value', container.firstChild.value));
}

// On React 15:
//   step 1
//     <select>
//       <option>a</option>
//       <option>b</option>
//     </select>
//   step 2
//     log value  "b"
//   step 3
//   step 4
//     log value  "a"
