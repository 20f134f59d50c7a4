// A deferred value holds up no urgent update.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const Page = ({ page }) => <><var>{page}</var><var>late.{React.useDeferredValue(page)}</var></>;
  const show = (page) => ReactDOM.flushSync(() => root.render(<Page page={page} />));
  step(() => show('page='), { shows: '<var>page=</var><var>late.page=</var>' });
  step(() => show('page=a'), { deferred: ['late+a'], tasks: 0 });
  step(() => show('page=ab'), { deferred: ['late+b'], shows: '<var>page=ab</var><var>late.page=ab</var>' });
}
