// Rule 1.10 of React 15
export default function ({ React, ReactDOM, container, step }) {
  const draw = (word) => ReactDOM.render(<p><hr />{word}</p>, container);
  step(() => draw('abcd'));
  step(() => [...container.firstChild.childNodes].find((node) => node.nodeType === 3).splitText(2));
  step(() => draw('xy'));
}

// On React 15:
//   step 1
//     <p>
//       <hr></hr>
//       "abcd"
//     </p>
//   step 2
//   step 3
//     <p>
//       <hr></hr>
//       "xy"
//     </p>
