// Rule 5.6 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Memo({ value }) {
    React.useMemo(() => log('with a list'), [value]);
    React.useMemo(() => log('without'));
    return null;
  }
  for (const value of [Number.NaN, Number.NaN, 0, -0]) step(() => ReactDOM.render(<Memo value={value} />, container));
}

// On React 16:
//   step 1
//     log with a list
//     log without
//   step 2
//     log without
//   step 3
//     log with a list
//     log without
//   step 4
//     log with a list
//     log without
