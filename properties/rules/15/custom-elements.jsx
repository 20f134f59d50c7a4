// Rule 8.5 of React 15
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<x-box className="a" hidden={false} />, container));
}

// On React 15:
//   step 1
//     <x-box classname="a" hidden="false"></x-box>
