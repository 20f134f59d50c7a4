// Rule 12.8 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const field = <input value="sent" onChange={() => {}} />;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(field);
    container.firstChild.value = 'typed';
  });
  step(() => ReactDOM.hydrate(field, container));
  step(() => log('shows', container.firstChild.value));
}

// On React 16:
//   step 1
//     <input value="sent"></input>
//   step 2
//   step 3
//     log shows  "typed"
