// Rule 6.5 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => ReactDOM.render(<p onFocus={(e) => log('focus', e.target)}><input /></p>, container));
  step(() => container.querySelector('input').focus());
}

// On React 15:
//   step 1
//     <p>
//       <input></input>
//     </p>
//   step 2
//     log focus  input node
