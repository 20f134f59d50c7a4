// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { createElement as h, render } from '../index.ts';

test('a text that is moved to where it already stands stays whole', () => {
  const container = document.createElement('div');
  render(h('p', null, null, 'a', h('b', { key: 'k' })), container);
  render(h('p', null, h('i', { key: 'k' }), 'a'), container);
  render(h('p', null, h('i', { key: 'k' }), 'c'), container);
  expect(container.innerHTML.replace(/<!--.*?-->/g, '|')).toMatch(/<i><\/i>\|c\|<\/p>$/);
});
