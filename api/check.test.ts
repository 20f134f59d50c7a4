import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { Terminal } from '../reports/terminal.ts';
import { check } from './check.ts';
import { adapter, onSpan, project } from './fixtures/project.ts';

const QUICK = { runs: 5, seed: 1, workers: 1 };
const statuses = ({ properties }) => properties.map(({ name, status }) => `${name} ${status}`);
const printed = (report) => new Terminal(false, 'linux').report(report);

test('what needs a missing export is unsupported, neither passed nor failed', async () => {
  project({
    'least.cjs': `const { createElement, render } = require(${JSON.stringify(inPackage('reference/index.ts'))});
      module.exports = { h: createElement, render };`,
  });
  const report = await check('./least.cjs', { ...QUICK, only: ['Classes', 'MIXED'], runs: 20 });
  expect(statuses(report)).toEqual(['classes unsupported', 'mixed passed']);
  expect(report.unsupported).toContainEqual({
    feature: 'batches',
    lacks: ['unstable_batchedUpdates'],
    side: 'implementation',
  });
  expect(printed(report)).toMatch(/^Build next +components .* Export Component\.$/m);
});

test('without state, a second render that does nothing is one finding, and no property passes', async () => {
  project({
    'a.ts': adapter(
      'export const render = (tree, to) => to.firstChild || base.render(tree, to); export const Component = undefined;',
    ),
  });
  const report = await check('./a.ts', { ...QUICK, only: ['identity', 'moves'] });
  expect(statuses(report)).toEqual(['identity failed', 'moves failed']);
  expect(report.findings).toMatchObject([{ title: expect.stringContaining('a second render') }]);
  expect(printed(report)).toMatch(/^Works +mount\nBroken +update\n.*\nBuild next +update /m);
});

test('a feature that does not work at all is one finding, and the search goes on without it', async () => {
  project({
    'a.ts': adapter(`export class Component extends base.Component { setState() {} }
      export const PureComponent = undefined;`),
  });
  const report = await check('./a.ts', { ...QUICK, only: ['dom', 'batching', 'refs'], runs: 20 });
  expect(statuses(report)).toEqual(['dom passed', 'batching failed', 'refs passed']);
  expect(report.findings).toMatchObject([{ features: ['set-state'], from: 'probe' }]);
  expect(report.ladder.find(({ name }) => name === 'updaters').status).toBe('waiting');
});

test('a young library gets the ladder, one case in full, and the rest in a line each', async () => {
  project({ 'toy.js': readFileSync(inPackage('docs/guide/toy.js')) });
  const report = await check('./toy.js', { ...QUICK, only: ['moves', 'refs'] });
  const text = printed(report);
  expect(text).toMatch(/^Works .*\nBroken +keys, refs.*\nNot tried .*\nBuild next +keys /);
  expect(text.match(/export default/g)).toHaveLength(1);
  expect(text).toMatch(/^ {2}\w+ +Does not work at all: callback refs.* \.reconform.refs-/m);
  const lineAt = (place) =>
    readFileSync(place.split(':')[0], 'utf8').split('\n')[place.split(':')[1] - 1];
  const [, rule, page, symbol, code] =
    /^Read +Rule (\S+), in (\S+):.*\nReference +(\w+), in (.*)/m.exec(text);
  expect([lineAt(page), lineAt(code)]).toEqual([
    expect.stringContaining(`**${rule}**`),
    expect.stringContaining(`${symbol}(`),
  ]);
});

test('a library with hooks is told which oracle it wants, and not to build classes', async () => {
  project({
    'a.js': `export { createElement, render, useState } from ${JSON.stringify(inPackage('reference/fiber/index.ts'))};`,
  });
  const text = printed(await check('./a.js', { ...QUICK, only: ['dom'] }));
  expect(text).toContain('./a.js has hooks, and react15 has none. Add --oracle react16.');
  expect(text).toMatch(/^Build next +unmount /m);
});

test('what the oracle lacks is unsupported, and an oracle that has it is named', async () => {
  project();
  const report = await check('react16', { ...QUICK, oracle: 'react19', only: ['context', 'refs'] });
  expect(report.properties.find(({ name }) => name === 'context').status).toBe('unsupported');
  expect(report.discarded).toBe(0);
  expect(printed(report)).toMatch(/string-refs.*: not in react19\. .* add --oracle react16\./);
});

test('a check that compares nothing is an error, which says what to do', async () => {
  project();
  await expect(check('react19', { ...QUICK, only: ['hooks'] })).rejects.toThrow(
    'Nothing was compared: the oracle lacks hooks. Add --oracle react19.',
  );
});

test.each([
  ['./nowhere.ts', {}, /no such file.*Check the path/],
  ['./syntax.ts', {}, /syntax\.ts:1:\d+: .*\n.*\nCorrect the error/],
  ['./a.ts', { only: ['domm'] }, /Unknown property "domm"\. Choose from: dom, /],
  ['./a.ts', { without: ['ref'] }, /Unknown feature "ref"/],
  ['./a.ts', { runs: 0 }, /--runs takes a whole number of at least 1/],
  ['./a.ts', { runs: 1, time: 1 }, /either --runs or --time/],
  ['./a.ts', { shard: { index: 1, count: 2 } }, /must share a seed/],
  ['./a.ts', { out: 'syntax.ts' }, /Cannot write syntax\.ts/],
  ['./a.ts', { baseline: 'none.json' }, /no baseline none\.json.*--update-baseline/],
  ['./a.ts', { baseline: 'a.ts/b.json', updateBaseline: true }, /Cannot write a\.ts\/b\.json/],
])('%s with %j is refused', async (impl, options, message) => {
  project({ 'syntax.ts': 'export const = 1;', 'a.ts': onSpan('') });
  await expect(check(impl, { workers: 1, ...options })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
  expect(existsSync('.reconform')).toBe(false);
});
