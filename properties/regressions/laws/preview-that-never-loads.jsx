export default function ({ React, ReactDOM, container, step }) {
  const never = new Promise(() => {});
  const Results = ({ query }) => (query === 'preview' ? React.use(never) : query);
  const App = () => <Results query={React.useDeferredValue('final', 'preview')} />;
  const root = ReactDOM.createRoot(container);
  step(() => root.render(<React.Suspense fallback="wait"><App /></React.Suspense>), { shows: 'final' });
}
