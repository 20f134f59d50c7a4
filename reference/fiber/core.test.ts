// @vitest-environment jsdom
/** The loop, the diff and the commit are a whole reconciler. This file imports no feature. */
import { expect, test } from 'vitest';
import { createRef, createElement as h } from '../core/element.ts';
import { Fragment } from '../core/special-types.ts';
import { commitRoot } from './commit.ts';
import { SyncLane } from './fiber.ts';
import { hostComponents } from './host-components.ts';
import { hostRoot, updateContainer } from './host-root.ts';
import { FiberRoot, Render } from './root.ts';
import { markUpdateFromFiberToRoot } from './tree.ts';
import { renderRoot } from './work-loop.ts';

/** The least that a root can be: it renders each update at once. */
class PlainRoot extends FiberRoot {
  scheduleUpdate(fiber) {
    markUpdateFromFiberToRoot(fiber, SyncLane);
    const render = new Render(this, SyncLane);
    renderRoot(render);
    commitRoot(render);
  }
}

const createPlainRoot = () =>
  new PlainRoot(document.createElement('div'), [hostComponents, hostRoot], { version: 16 });

test('elements are mounted, updated, moved and removed', () => {
  const root = createPlainRoot();
  const ref = createRef();
  const list = (keys, title) => {
    const rows = [...keys].map((key) => h(Fragment, { key }, h('li', null, key), title));
    return h('ul', { ref, title }, rows);
  };

  updateContainer(root, list('abc', '1'));
  const [a, , c] = ref.current.children;
  updateContainer(root, list('cda', '2'));
  expect(root.container.innerHTML).toBe('<ul title="2"><li>c</li>2<li>d</li>2<li>a</li>2</ul>');
  expect(ref.current.children[0]).toBe(c);
  expect(ref.current.children[2]).toBe(a);

  updateContainer(root, null);
  expect([root.container.innerHTML, ref.current]).toEqual(['', null]);
});

test('without its feature, a component is no element type', () => {
  const Component = () => null;
  expect(() => updateContainer(createPlainRoot(), h(Component))).toThrow(/element type/);
});
