// The work runs out, even while a promise is pending.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const data = new Promise(() => {});
  const Data = () => React.use(data);
  step(() => root.render(<React.Suspense fallback="loading"><Data /></React.Suspense>), { shows: 'loading' });
}
