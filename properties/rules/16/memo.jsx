// Rule 1.8 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const Near = React.memo(({ n }) => n, (previous, next) => {
    log('compare', previous.n, next.n);
    return next.n - previous.n < 2;
  });
  for (const n of [0, 1, 2]) step(() => ReactDOM.render(<Near n={n} />, container));
}

// On React 16:
//   step 1
//     "0"
//   step 2
//     log compare  0, 1
//   step 3
//     log compare  0, 2
//     "2"
