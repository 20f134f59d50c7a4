// Rule 6.4 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const on = (id) => ({
    id,
    onMouseEnter: () => log('enter', id),
    onMouseLeave: () => log('leave', id),
  });
  const byId = (id) => document.getElementById(id);
  step(() =>
    ReactDOM.render(
      <div {...on('top')}>
        <p {...on('a')} />
        <p {...on('b')}>
          <b {...on('c')} />
        </p>
      </div>,
      container,
    ),
  );
  step(() =>
    byId('a').dispatchEvent(
      new MouseEvent('mouseout', { bubbles: true, relatedTarget: byId('c') }),
    ),
  );
}

// On React 15:
//   step 1
//     <div id="top">
//       <p id="a"></p>
//       <p id="b">
//         <b id="c"></b>
//       </p>
//     </div>
//   step 2
//     log leave  "a"
//     log enter  "b"
//     log enter  "c"
