// Rule 11.2 of React 16
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div id={() => {}} title={true} hidden={true} draggable={false} data-on={false} />, container));
}

// On React 16:
//   step 1
//     <div data-on="false" draggable="false" hidden=""></div>
