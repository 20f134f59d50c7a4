import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { Terminal } from '../../reports/terminal.ts';
import { adapter, project, TURNS_SPANS_INTO_B } from '../fixtures/project.ts';
import { casesOf } from '../report/verdict.ts';
import { check } from './check.ts';

const printed = (report) => new Terminal(false, 'linux').report(report);

test('a check says once which cases are fixed since the last, and which have come back', async () => {
  const { write } = project();
  const after = (source) => {
    write('a.ts', source);
    return check('./a.ts', {
      runs: 5,
      seed: 1000,
      workers: 1,
      only: ['dom'],
      without: ['components'],
    });
  };
  const [{ id, title }] = (await after(TURNS_SPANS_INTO_B)).findings;
  expect(printed(await after(adapter()))).toContain(`Fixed: ${title} [${id}]`);
  expect((await after(adapter())).fixed).toEqual([]);
  expect(printed(await after(TURNS_SPANS_INTO_B))).toContain(`Came back: ${title} [${id}]`);
  write('.reconform/.last-check.json', '{');
  expect(await after(adapter())).toMatchObject({ fixed: [], warnings: [] });
});

test("a probe's saved case is no second finding in the next check", async () => {
  project({ 'toy.js': readFileSync(inPackage('docs/guide/toy.js')) });
  const ids = async () => {
    const { findings } = await check('./toy.js', {
      only: ['moves', 'refs', 'dom'],
      without: ['components'],
      runs: 1,
      seed: 1,
      workers: 1,
    });
    return casesOf(findings).map(({ id }) => id);
  };
  const first = await ids();
  expect(first).toContain('keys-dom-e8bd85');
  expect(await ids()).toEqual(first);
});
