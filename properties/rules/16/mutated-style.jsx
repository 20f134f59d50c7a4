// Rule 11.4 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const style = { color: 'red' };
  step(() => ReactDOM.render(<div style={style} />, container));
  step(() => {
    style.color = 'blue';
    ReactDOM.render(<div style={style} />, container);
  });
}

// On React 16:
//   step 1
//     <div style="color: red"></div>
//   step 2
