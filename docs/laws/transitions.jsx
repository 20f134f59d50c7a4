// A transition does not replace content with a fallback.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  let data;
  function Data() {
    data ??= new Promise((resolve) => setTimeout(resolve, 1000, 'new'));
    return React.use(data);
  }
  const page = (content) => <React.Suspense fallback={<s>loading</s>}>{content}</React.Suspense>;
  step(() => root.render(page('old')), { shows: 'old' });
  step(() => React.startTransition(() => root.render(page(<Data />))), { shows: 'new', never: ['loading'] });
}
