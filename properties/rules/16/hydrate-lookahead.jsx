// Rule 12.6 of React 16
export default function ({ React, ReactDOM, container, step }) {
  step(() => {
    container.innerHTML = '<p><s></s><b id="kept"></b><u></u><u></u><i id="lost"></i></p>';
  });
  step(() => ReactDOM.hydrate(<p><b /><i /></p>, container));
}

// On React 16:
//   step 1
//     <p>
//       <s></s>
//       <b id="kept"></b>
//       <u></u>
//       <u></u>
//       <i id="lost"></i>
//     </p>
//   step 2
//     <p>
//       <b id="kept"></b>
//       <i></i>
//     </p>
