// Each kind of field takes a link, and refuses one beside a handler.
export default function ({ React, ReactDOM, container, log, step }) {
  const link = (value) => ({ value, requestChange: (next) => log('requested', next) });
  const draw = (word, isOn) => step(() => ReactDOM.render(
    <form>
      <input type="checkbox" checkedLink={link(isOn)} />
      <textarea valueLink={link(word)} />
      <select valueLink={link(word)}><option>a</option><option>b</option></select>
    </form>,
    container,
  ));
  draw('b', true);
  draw('a', false);
  step(() => container.querySelector('input').click());
  step(() => ReactDOM.render(<input valueLink={link('a')} onChange={() => {}} />, container));
}
