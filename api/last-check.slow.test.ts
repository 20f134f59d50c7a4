import { expect, test } from 'vitest';
import { Terminal } from '../reports/terminal.ts';
import { check } from './check.ts';
import { adapter, project, TURNS_SPANS_INTO_B } from './fixtures/project.ts';

const printed = (report) => new Terminal(false, 'linux').report(report);

test('a check says once which cases are fixed since the last, and which have come back', async () => {
  const { write } = project();
  const after = (source) => {
    write('a.ts', source);
    return check('./a.ts', { runs: 5, seed: 1000, workers: 1, only: ['dom'] });
  };
  const [{ id, title }] = (await after(TURNS_SPANS_INTO_B)).findings;
  expect(printed(await after(adapter()))).toContain(`Fixed: ${title} [${id}]`);
  expect((await after(adapter())).fixed).toEqual([]);
  expect(printed(await after(TURNS_SPANS_INTO_B))).toContain(`Came back: ${title} [${id}]`);
  write('.reconform/.last-check.json', '{');
  expect(await after(adapter())).toMatchObject({ fixed: [], warnings: [] });
});
