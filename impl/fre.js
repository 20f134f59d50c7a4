// fre's `render` only mounts. So it mounts one component, which then shows each new element.
import * as library from 'fre';

const { render: mount, ...rest } = library;
const roots = new WeakMap();

function createRoot(container) {
  let shown = null;
  let refresh;
  function Root() {
    [, refresh] = library.useState(null);
    return shown;
  }
  if (!roots.has(container)) {
    mount(library.createElement(Root), container);
    roots.set(container, {
      render(element) {
        shown = element;
        refresh?.({});
      },
    });
  }
  return roots.get(container);
}

export default { ...rest, createRoot };
