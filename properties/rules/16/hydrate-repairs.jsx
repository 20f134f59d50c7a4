// Rule 12.5 of React 16
export default function ({ React, ReactDOM, container, step }) {
  step(() => {
    container.innerHTML = '<p title="server">server</p>';
  });
  step(() => ReactDOM.hydrate(<p title="client">client</p>, container));
}

// On React 16:
//   step 1
//     <p title="server">server</p>
//   step 2
//     <p title="server">client</p>
