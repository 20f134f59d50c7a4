import { expect, test } from 'vitest';
import { createElement } from './element.ts';
import { flattenChildren } from './key-paths.ts';

const keyed = (key) => createElement('p', { key });
const pathsOf = (children) => flattenChildren(children).map(({ path }) => path);

test('a path has the key or the index of each level, and holes keep their index', () => {
  expect(pathsOf(['a', null, ['b', keyed('x')]])).toEqual(['.0', '.2:0', '.2:$x']);
});

test('a lone child has the path that it would have in an array', () => {
  expect(pathsOf(keyed('x'))).toEqual(pathsOf([keyed('x')]));
});

test('no key can pass for an index or for a nested path', () => {
  expect(pathsOf(['a', keyed('0'), keyed('0:1'), keyed('0=21')])).toEqual([
    '.0',
    '.$0',
    '.$0=21',
    '.$0=021',
  ]);
});
