// Rule 11.3 of React 16
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div style={{ width: 2, height: '2', opacity: 1, '--gap': 2 }} />, container));
}

// On React 16:
//   step 1
//     <div style="--gap: 2; opacity: 1; width: 2px"></div>
