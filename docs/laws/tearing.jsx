// In one paint, all readers of a value agree.
export default function ({ React, ReactDOM, container, step, work }) {
  const root = ReactDOM.createRoot(container);
  let value = 'a';
  const subscribe = () => () => {};
  function Reader() {
    work(6);
    return <var>store={React.useSyncExternalStore(subscribe, () => value)}</var>;
  }
  step(() => React.startTransition(() => root.render([<Reader key="1" />, <Reader key="2" />])), { tasks: 1 });
  step(() => (value = 'b'), { shows: '<var>store=b</var><var>store=b</var>' });
}
