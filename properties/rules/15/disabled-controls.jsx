// Rule 6.6 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  step(() =>
    ReactDOM.render(
      <p onMouseDown={() => log('p')}>
        <button disabled onMouseDown={() => log('button')}>
          <b />
        </button>
      </p>,
      container,
    ),
  );
  step(() =>
    container.querySelector('b').dispatchEvent(new MouseEvent('mousedown', { bubbles: true })),
  );
}

// On React 15:
//   step 1
//     <p>
//       <button disabled="">
//         <b></b>
//       </button>
//     </p>
//   step 2
//     log p
