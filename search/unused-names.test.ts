import { expect, test } from 'vitest';
import { withoutUnusedNames } from './unused-names.ts';

test.each([
  ['f(«<p ref={(value) => {}} />»);', 'f(«<p ref={() => {}} />»);'],
  ['(a, b, c) => a;', '(a) => a;'],
  ['class A { m(props, state) { return 1; } }', 'class A { m() { return 1; } }'],
  [
    'function A() { const [n, setN] = use(); return n; }',
    'function A() { const [n] = use(); return n; }',
  ],
  ['(a) => (b) => (c) => b;', '() => (b) => () => b;'],
])('%s loses what it does not use', (source, expected) => {
  expect(withoutUnusedNames(source)).toBe(expected);
});

test.each([
  '(a, b) => b;',
  '(a) => «<p>{a}</p>»;',
  'a => 1;',
  '(a, b = a) => b;',
  '({ set x(value) {} });',
  'function A() { const [n] = use(); }',
  'function A() { const [, setN] = use(); }',
  'let a, b; () => ([a, b] = pair);',
])('%s stays', (source) => {
  expect(withoutUnusedNames(source)).toBe(source);
});
