// Rule 7.3 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => ReactDOM.render(<input defaultValue="a" />, container));
  step(() => ReactDOM.render(<input defaultValue="b" />, container));
  step(() => log('value', container.firstChild.value));
}

// On React 15:
//   step 1
//     <input value="a"></input>
//   step 2
//     <input value="b"></input>
//   step 3
//     log value  "a"
