import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compare } from '../oracle/compare.ts';
import { compile, run } from '../oracle/fixtures/sandboxes.ts';
import { FACETS } from '../oracle/trace.ts';
import { FIBER, STACK } from './fixtures/references.ts';
import { traceComment, traceHeading } from './fixtures/rule-trace.ts';

const read = (file) => readFileSync(file, 'utf8');

async function expectAgreement({ oracle, candidate }, source) {
  const expected = await run(oracle, compile(source));
  expect(expected.steps).toBeGreaterThan(0);
  expect(compare(expected, await run(candidate, compile(source)), [...FACETS])).toEqual([]);
}

const RULE = /\*\*(\d+\.\d+)\*\*.*\n {2}\[Case\]\((.*?)\), \[`(\w+)`\]\(\.\.\/(.*?)\)/g;

describe.each([
  ['semantics.md', 'rules', STACK],
  ['semantics-16.md', 'rules-16', FIBER],
])('the rules in docs/%s', (page, folder, pair) => {
  const text = read(`docs/${page}`);
  const rules = [...text.matchAll(RULE)].map((match) => match.slice(1));

  test('every case has its rule, and every rule its case', () => {
    const cases = readdirSync(`docs/${folder}`).map((file) => `${folder}/${file}`);
    expect(rules.map(([, file]) => file).sort()).toEqual(cases.sort());
    expect(text.match(/^- \*\*\d/gm)).toHaveLength(rules.length);
  });

  test.each(rules)('%s %s', async (number, file, symbol, place) => {
    const source = read(`docs/${file}`);
    expect(source).toContain(`// Rule ${number} in ../${page}`);
    expect(read(place)).toMatch(new RegExp(`\\b${symbol}\\b`));
    const comment = source.slice(source.indexOf(traceHeading(pair.version)));
    expect(comment).toBe(await traceComment(pair, source));
    await expectAgreement(pair, source);
  });
});

describe('the rules of React 15 that docs/semantics-16.md carries over', () => {
  const numbers = read('docs/semantics-16.md')
    .match(/^\|.*$/gm)
    .join()
    .match(/\d+\.\d+/g);
  const cases = new Map(
    [...read('docs/semantics.md').matchAll(RULE)].map(([, number, file]) => [number, file]),
  );

  test.each(numbers)('%s', async (number) => {
    const source = read(`docs/${cases.get(number)}`);
    const onReact16 = await traceComment(FIBER, source);
    expect(source).toContain(onReact16.replace(traceHeading(16), traceHeading(15)));
    await expectAgreement(FIBER, source);
  });
});

describe.each([
  ['stack', STACK],
  ['fiber', FIBER],
])('cases on which the %s reference once differed', (name, pair) => {
  test.each(readdirSync(`properties/regressions/${name}`))('%s', (file) =>
    expectAgreement(pair, read(`properties/regressions/${name}/${file}`)),
  );
});
