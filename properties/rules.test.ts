import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compare } from '../oracle/compare.ts';
import { compile, run } from '../oracle/fixtures/sandboxes.ts';
import { discardReason } from '../oracle/oracle-bugs.ts';
import { TRACE_PARTS } from '../oracle/trace.ts';
import { FEATURE_NAMES } from './features.ts';
import { FIBER, STACK } from './fixtures/references.ts';
import { traceComment, traceHeading } from './fixtures/rule-trace.ts';
import { rulebook, ruleSections } from './rules.ts';

const read = (file) => readFileSync(file, 'utf8');

async function expectAgreement({ oracle, candidate }, source) {
  const expected = await run(oracle, compile(source));
  expect(expected.steps).toBeGreaterThan(0);
  expect(compare(expected, await run(candidate, compile(source)), [...TRACE_PARTS])).toEqual([]);
}

describe.each([
  [15, STACK],
  [16, FIBER],
])("React %i's rules", (react, pair) => {
  const sections = ruleSections(react);
  const rules = sections.flatMap((section) => section.rules);

  test('every case has its rule, and every rule its case', () => {
    const files = ['rules.json', ...rules.map(({ name }) => `${name}.jsx`)];
    expect(files.sort()).toEqual(readdirSync(`properties/rules/${react}`).sort());
  });

  test('are numbered by their place', () => {
    const places = sections.flatMap((each, at) => each.rules.map((_, n) => `${at + 1}.${n + 1}`));
    expect(rules.map(({ number }) => number)).toEqual(places);
  });

  test.each(rules)('$number $name', async (rule) => {
    const source = read(`properties/rules/${react}/${rule.name}.jsx`);
    expect(source).toContain(`// Rule ${rule.number} of React ${react}\n`);
    expect(read(rule.file)).toMatch(new RegExp(`\\b${rule.symbol}\\b`));
    expect(FEATURE_NAMES).toEqual(expect.arrayContaining(rule.features));
    for (const method of rule.methods ?? []) expect(rule.sentence).toContain(method);
    const comment = source.slice(source.indexOf(traceHeading(react)));
    expect(comment).toBe(await traceComment(pair, source));
    await expectAgreement(pair, source);
  });
});

describe('the rules of React 15 that hold in React 16', () => {
  test.each(rulebook(16).filter(({ react }) => react === 15))('$number', async ({ source }) => {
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

test.each(readdirSync('properties/regressions/react15-crashes'))(
  'nobody is held to what React 15 does in %s',
  async (file) => {
    const source = read(`properties/regressions/react15-crashes/${file}`);
    expect(discardReason(await run(STACK.oracle, compile(source)), true)).toMatch(/not planned/);
  },
);
