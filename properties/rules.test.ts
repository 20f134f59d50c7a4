import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compare } from '../oracle/compare.ts';
import { compile, react, reference, run } from '../oracle/fixtures/sandboxes.ts';
import { FACETS } from '../oracle/trace.ts';
import { TRACE_HEADING, traceComment } from './fixtures/rule-trace.ts';

const read = (file) => readFileSync(file, 'utf8');

async function expectAgreement(source) {
  const expected = await run(react, compile(source));
  expect(expected.steps).toBeGreaterThan(0);
  expect(compare(expected, await run(reference, compile(source)), [...FACETS])).toEqual([]);
}

describe('the rules in docs/semantics.md', () => {
  const rules = [
    ...read('docs/semantics.md').matchAll(
      /\*\*(\d+\.\d+)\*\*.*\n {2}\[Case\]\(rules\/(.*?)\), \[`(\w+)`\]\(\.\.\/(.*?)\)/g,
    ),
  ];

  test('every case has its rule', () => {
    expect(rules.map(([, , file]) => file).sort()).toEqual(readdirSync('docs/rules').sort());
  });

  test.each(rules.map((match) => match.slice(1)))('%s %s', async (number, file, symbol, place) => {
    const source = read(`docs/rules/${file}`);
    expect(source).toContain(`// Rule ${number} `);
    expect(read(place)).toMatch(new RegExp(`\\b${symbol}\\b`));
    expect(source.slice(source.indexOf(TRACE_HEADING))).toBe(await traceComment(source));
    await expectAgreement(source);
  });
});

describe('cases on which the reference once differed', () => {
  test.each(readdirSync('properties/regressions'))('%s', (file) =>
    expectAgreement(read(`properties/regressions/${file}`)),
  );
});
