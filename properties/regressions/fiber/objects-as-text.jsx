// An object becomes text by its valueOf, but for the few places that leave it to the DOM.
export default function ({ React, ReactDOM, container, step }) {
  const both = (n) => ({ valueOf: () => n, toString: () => `string ${n}` });
  const draw = (n) => step(() => ReactDOM.render(
    <form title={both(n)} data-a={both(n)} style={{ width: both(n), color: both('red') }}>
      <x-y a={both(n)} />
      <input value={both(n)} />
      <input type="number" value={both(`${n}.0`)} />
      <input defaultValue={both(n)} />
      <textarea value={both(n)} />
      <textarea defaultValue={both(n)} />
      <select value={both(n)}><option value="0" /><option value="1" /><option value={both(2)} /></select>
      <select multiple value={[both(n)]}><option value="1" /><option value="2" /></select>
      <p dangerouslySetInnerHTML={{ __html: both(n) }} />
    </form>,
    container,
  ));
  draw(1);
  draw(2);
}
