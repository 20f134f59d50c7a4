import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { Terminal } from '../../reports/terminal.ts';
import { adapter, project } from '../fixtures/project.ts';
import { check } from './check.ts';

const QUICK = { runs: 5, seed: 1, workers: 1 };
const statuses = ({ properties }) => properties.map(({ name, status }) => `${name} ${status}`);
const printed = (report) => new Terminal(false, 'linux').report(report);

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

test('a mature library with a few gaps gets its worst findings in full', async () => {
  project();
  const options = {
    ...QUICK,
    oracle: 'react16',
    runs: 1,
    only: ['children', 'refs', 'portals', 'mixed'],
  };
  const report = await check(inPackage('impl/preact.js'), options);
  const gaps = report.findings.filter(({ from, harm }) => from === 'probe' && harm !== 'quirk');
  expect(gaps.length).toBeGreaterThan(2);
  expect(printed(report)).toMatch(/^CRASH: /);
});

test('an unsupported property names the export that it needs', async () => {
  project({ 'a.ts': adapter('export const createClass = undefined;') });
  const report = await check('./a.ts', { ...QUICK, only: ['dom', 'classes'] });
  expect(printed(report)).toMatch(/^- classes +unsupported one side lacks createClass$/m);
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
