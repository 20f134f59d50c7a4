// Rule 1.5 of React 15
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<p><b key="x" /><i key="x" /></p>, container));
}

// On React 15:
//   step 1
//     <p>
//       <b></b>
//     </p>
