// Rule 6.1 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const note = (name) => () => {
    log(name);
    return false;
  };
  step(() =>
    ReactDOM.render(
      <p onClickCapture={note('p capture')} onClick={note('p bubble')}>
        <b onClickCapture={note('b capture')} onClick={note('b bubble')} />
      </p>,
      container,
    ),
  );
  step(() => container.querySelector('b').click());
}

// On React 15:
//   step 1
//     <p>
//       <b></b>
//     </p>
//   step 2
//     log p capture
//     log b capture
//     log b bubble
//     log p bubble
