// Rule 10.1 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  let resolve;
  const Lazy = React.lazy(() => {
    log('load');
    return new Promise((settle) => { resolve = settle; });
  });
  const page = (key) => <React.Suspense key={key} fallback="wait"><Lazy /></React.Suspense>;
  step(() => ReactDOM.render(page('a'), container));
  step(() => resolve({ default: () => <b /> }));
  step(() => ReactDOM.render(page('b'), container));
}

// On React 16:
//   step 1
//     log load
//     "wait"
//   step 2
//     <b></b>
//   step 3
