import vm from 'node:vm';
import { expect, test } from 'vitest';
import { sample } from '../arbitrary.ts';
import { FEATURE_NAMES } from '../features.ts';
import { findProperty, PROPERTIES, takesWords } from '../properties.ts';
import { scenarios } from '../scenarios.ts';

const drawWith = (name, words, count = 40) =>
  sample(scenarios(findProperty(name), { available: FEATURE_NAMES, words }), 1, count);
const textWith = (name, words) =>
  drawWith(name, words)
    .map((program) => program.print())
    .join();

test('a word is tried as an attribute with each kind of value, as a style and as a tag', () => {
  const text = textWith('attributes', ['quux']);
  for (const usage of ['quux={true}', 'quux="x"', 'quux={0}', 'quux={null}', '{ quux: ', '<quux'])
    expect(text).toContain(usage);
});

test('a word is tried as a type of event, on an element and on the window, and as a field', () => {
  const text = textWith('events', ['quux', 'onSubmit']);
  for (const usage of [
    'onQuux={',
    "new Event('quux'",
    "window.addEventListener('quux'",
    'quux: e.quux',
    "closest('form')?.dispatchEvent(new SubmitEvent('submit'",
  ])
    expect(text).toContain(usage);
});

test('arbitrary text never gets into a program, and any name leaves it valid', () => {
  const text = ["zz'", 'zz"', 'zz b', '</zz>', 'zz§', '$&zz', 'zz\n', 'zz.b', 'zz`', '1zz', ''];
  const names = ['class', 'letters', 'children', 'constructor', 'a-b', '--a', 'key', 'edit'];
  for (const name of ['attributes', 'events'])
    for (const program of drawWith(name, [...text, ...names])) {
      expect(program.print()).not.toContain('zz');
      expect(() => new vm.Script(program.code), program.print()).not.toThrow();
    }
});

test('the properties that say that they take words do', () => {
  const taking = PROPERTIES.filter(takesWords).map(({ name }) => name);
  expect(taking).toEqual(expect.arrayContaining(['attributes', 'events']));
  for (const name of taking) expect(textWith(name, ['quux']), name).toContain('quux');
});
