// Rule 10.4 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const { Suspense } = React;
  const Never = React.lazy(() => new Promise(() => {}));
  const nested = (fallback) => <Suspense key={fallback} fallback="outer"><Suspense fallback={fallback}><Never /></Suspense></Suspense>;
  step(() => ReactDOM.render(nested(undefined), container));
  step(() => ReactDOM.render(nested(null), container));
  step(() => ReactDOM.render(<Never />, container));
}

// On React 16:
//   step 1
//     "outer"
//   step 2
//     (empty)
//   step 3
//     throws
