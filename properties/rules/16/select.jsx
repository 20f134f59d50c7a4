// Rule 11.7 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const options = [<option key="a" disabled>a</option>, <option key="b">b</option>];
  step(() => ReactDOM.render(<select key="1" defaultValue="b">{options}</select>, container));
  step(() => log('value', ReactDOM.render(<select key="2" value="x">{options}</select>, container).value));
}

// On React 16:
//   step 1
//     <select>
//       <option disabled="">a</option>
//       <option selected="">b</option>
//     </select>
//   step 2
//     log value  "b"
//     <select>
//       <option disabled="">a</option>
//       <option>b</option>
//     </select>
