// Rule 9.4 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const fail = () => {
    throw new Error('planned');
  };
  step(() =>
    ReactDOM.render(<p onClick={() => log('still runs')}><b onClick={fail} /></p>, container),
  );
  step(() => container.querySelector('b').click());
}

// On React 15:
//   step 1
//     <p>
//       <b></b>
//     </p>
//   step 2
//     log still runs
//     throws
