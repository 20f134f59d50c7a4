// An update from a click or flushSync is in the next paint.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  let add;
  function Page() {
    const [page, dispatch] = React.useReducer((text, letter) => text + letter, 'page=');
    React.useEffect(() => { add = dispatch; });
    return <var>{page}</var>;
  }
  step(() => root.render(<Page />), { shows: '<var>page=</var>' });
  step(() => ReactDOM.flushSync(() => add('a')), { urgent: ['page+a'], shows: '<var>page=a</var>' });
}
