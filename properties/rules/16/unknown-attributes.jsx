// Rule 11.1 of React 16
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div mood="calm" onwhatever="run()" />, container));
}

// On React 16:
//   step 1
//     <div mood="calm"></div>
