// Rule 6.3 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  let last;
  const handle = (e) => {
    log('reused', e === last);
    if (last) e.persist();
    last = e;
  };
  step(() => ReactDOM.render(<b onClick={handle} />, container));
  step(() => container.querySelector('b').click());
  step(() => log('type', last.type));
  step(() => container.querySelector('b').click());
  step(() => log('type', last.type));
}

// On React 15:
//   step 1
//     <b></b>
//   step 2
//     log reused  false
//   step 3
//     log type  null
//   step 4
//     log reused  true
//   step 5
//     log type  "click"
