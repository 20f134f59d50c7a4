// Rule 2.1 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Peek() {
    log('on screen', container.textContent);
    return null;
  }
  step(() => ReactDOM.render(<p><b>old</b><Peek /></p>, container));
  step(() => ReactDOM.render(<p><b>new</b><Peek /></p>, container));
}

// On React 16:
//   step 1
//     log on screen  ""
//     <p>
//       <b>old</b>
//     </p>
//   step 2
//     log on screen  "old"
//     <p>
//       <b>new</b>
//     </p>
