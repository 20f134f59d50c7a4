// A transition's slow render does not take one long task.
export default function ({ React, ReactDOM, container, step, work }) {
  const root = ReactDOM.createRoot(container);
  function Slow({ text }) {
    work(30);
    return text;
  }
  const show = (text) => React.startTransition(() => root.render(<><Slow text={text} /><Slow text={text} /></>));
  step(() => show('a'), { yields: true, shows: 'aa' });
  step(() => work(6000));
  step(() => show('b'), { yields: true, shows: 'bb' });
}
