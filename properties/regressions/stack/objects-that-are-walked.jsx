// Children may name their iterator the old way, a select reads its values by index, and a style has only its own keys.
export default function ({ React, ReactDOM, container, step }) {
  const old = (items) => ({ '@@iterator': () => items.values() });
  const draw = (value, style) => step(() => ReactDOM.render(
    <p style={style}>
      {old(['a', <b key="b" />])}
      <select multiple value={value}><option>a</option><option>b</option></select>
    </p>,
    container,
  ));
  draw([], Object.create({ color: 'red' }));
  step(() => container.firstChild.style.setProperty('color', 'blue'));
  draw({ 0: 'b', length: 1 }, {});
  draw(new Set(['a']), {});
}
