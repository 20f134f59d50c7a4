// Rule 4.2 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => container.append('foreign'));
  step(() => log('unmounted', ReactDOM.unmountComponentAtNode(container)));
  step(() => ReactDOM.render(<p />, container));
  step(() => log('unmounted', ReactDOM.unmountComponentAtNode(container)));
}

// On React 15:
//   step 1
//     "foreign"
//   step 2
//     log unmounted  false
//   step 3
//     <p></p>
//   step 4
//     log unmounted  true
//     (empty)
