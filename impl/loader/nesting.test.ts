import { expect, test } from 'vitest';
import { checkNesting } from './nesting.ts';

test.each([
  ['brackets', '['.repeat(201)],
  ['elements', `${'<p>a<br />'.repeat(201)}</p>`],
  ['fragments', `${'<>'.repeat(201)}</>`],
])('limits the depth of %s', (_, text) => {
  expect(() => checkNesting(text, 'f')).toThrow(/limit of 200 levels/);
});

test.each([
  ['strings', `f("\\"(", '[');`],
  ['comments', '// (\n/* { */'],
  ['apostrophes', "f(<p>don't</p>);"],
  ['siblings', '<p><p /><p></p></p>'],
  ['type arguments and comparisons', 'let a: Array<string> = i <n;'],
])('does not count %s', (_, line) => {
  expect(() => checkNesting(`${line}\n`.repeat(500), 'f')).not.toThrow();
});
