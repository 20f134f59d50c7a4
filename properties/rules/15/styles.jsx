// Rule 8.3 of React 15
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<p style={{ width: 1, top: '2', opacity: 0.5, color: null }} />, container),
  );
}

// On React 15:
//   step 1
//     <p style="opacity: 0.5; top: 2px; width: 1px"></p>
