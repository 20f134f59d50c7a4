// Rule 7.5 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const [a, b] = [<input key="a" id="a" autoFocus />, <input key="b" id="b" />];
  step(() => ReactDOM.render(<p>{[a, b]}</p>, container));
  step(() => ReactDOM.render(<p>{[b, a]}</p>, container));
  step(() => log('focused', document.activeElement));
}

// On React 15:
//   step 1
//     <p>
//       <input id="a"></input>
//       <input id="b"></input>
//     </p>
//   step 2
//     <p>
//       <input id="b"></input>
//       <input id="a"></input>
//     </p>
//   step 3
//     log focused  input#a node
//     <p>
//       <input id="b"></input>
//       <input id="a"></input>
//     </p>
