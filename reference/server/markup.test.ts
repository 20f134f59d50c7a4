/** The markup is React's, byte for byte. These run in plain Node, with no DOM. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ATTRIBUTES } from '../dom/attribute-table.ts';
import { PAIRS } from '../fixtures/reacts.ts';
import { trees, VALUES } from './fixtures/trees.ts';

function outcome(React, method, build) {
  const calls = [];
  try {
    return { calls, markup: React[method](build(React, (...call) => calls.push(call))) };
  } catch (error) {
    // React 15's boundary crashes as it unmounts a field that it never got to.
    if (/reading '(valueTracker|listeners)'/.test(error.message)) return null;
    return { calls, markup: null };
  }
}

describe.each(PAIRS)('React $version', ({ version, reference, react }) => {
  function expectSame(build, method = 'renderToString') {
    const expected = outcome(react, method, build);
    if (expected) expect(outcome(reference, method, build)).toEqual(expected);
    return expected?.markup;
  }

  test.each(['renderToString', 'renderToStaticMarkup'])('%s of random trees', (method) => {
    expect(globalThis.document).toBeUndefined();
    const results = fc
      .sample(trees(version), { seed: version, numRuns: 1500 })
      .map((build) => expectSame(build, method));
    const refused = results.filter((markup) => markup === null).length;
    expect(refused).toBeGreaterThan(20);
    expect(refused).toBeLessThan(750);
  });

  test.each(VALUES.map((value) => [value]))('every known attribute, given %o', (value) => {
    const names = [...ATTRIBUTES[15].keys(), ...ATTRIBUTES[16].keys()];
    const props = Object.fromEntries(names.map((name) => [name, value]));
    const build = ({ createElement: h }) => h('div', { ...props, is: undefined });
    expect(expectSame(build)).toMatch(/^<div/);
  });

  test('a select picks among its options', () => {
    const build = ({ createElement: h }) =>
      h(
        'select',
        { multiple: true, defaultValue: ['a1', 2] },
        h('option', null, 'a', 1),
        h('optgroup', null, h('option', { value: 2 }), h('option', { selected: true }, 'c')),
      );
    expect(expectSame(build).match(/selected/g)).toHaveLength(2);
  });

  test('the checksum of a long text of high code units', () => {
    const build = ({ createElement: h }) => h('p', null, '\uFFFF'.repeat(100_003));
    expect(expectSame(build)).toContain('data-reactroot');
  });

  test('a long list', () => {
    const build = ({ createElement: h }) =>
      h('pre', null, ...Array.from({ length: 2000 }, (_, index) => h('b', null, index)));
    expect(expectSame(build)).toContain('>1999<');
    expect(
      expectSame((React) => React.createElement('p', null, build(React), build(React))),
    ).toContain('<pre');
  });

  test('a component may itself render to markup', () => {
    const build = ({ createElement: h, renderToString }) =>
      h(() => h('p', null, renderToString(h('i', null, 'a', 'b')), 'c'));
    expect(expectSame(build)).toContain('&lt;i');
  });
});

test("React 16's renderer goes 10,000 components deep", () => {
  const { createElement: h, renderToStaticMarkup } = PAIRS[1].reference;
  const Level = ({ depth }) => depth > 0 && h('i', null, h(Level, { depth: depth - 1 }));
  expect(renderToStaticMarkup(h(Level, { depth: 10_000 }))).toHaveLength(70_000);
});
