import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { user } from '../cli/fixtures/user.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { TURNS_SPANS_INTO_B } from './fixtures/project.ts';

const from = (file) => JSON.stringify(inPackage(`dist/api/${file}.js`));

const SUITE = `
  import { expect, test } from 'vitest';
  import { check } from ${from('index')};
  import { describeConformance } from ${from('vitest')};
  import fc from 'fast-check';
  import { load } from ${from('fast-check/index')};

  describeConformance('./a.ts', { only: ['dom', 'hooks'], runs: 5, workers: 1 });
  test('wrong input', () => expect(check('./no.ts', { workers: 1 })).rejects.toMatchObject({ name: 'InputError' }));
  test('a property', async () => {
    const library = await load('./a.ts');
    const property = fc.asyncProperty(library.programs('dom'), library.conforms);
    await fc.assert(property, { seed: 1 }).finally(library.close);
  }, 60000);`;

test.each([
  ['jsdom', 'threads'],
  ['happy-dom', 'forks'],
  ['node', 'threads'],
])('the helper and the API work under %s, with %s', async (environment, pool) => {
  const { start } = user({ 'a.ts': TURNS_SPANS_INTO_B, 'a.test.js': SUITE });
  symlinkSync(inPackage('node_modules'), 'node_modules', 'junction');
  const { code, stdout, stderr } = await start(
    [
      'run',
      '--reporter=verbose',
      '--no-color',
      '--no-cache',
      '--environment',
      environment,
      '--pool',
      pool,
    ],
    inPackage('node_modules/vitest/vitest.mjs'),
  ).done;
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/×.*dom: [\s\S]*↓.*hooks: [\s\S]*✓.*wrong input/),
  ]);
  expect(stdout + stderr).toMatch(
    /Counterexample: \[export default function.*\n +step\(.*<span \/>/,
  );
  expect(stdout + stderr).toContain('should hold `<span></span>` but holds `<b></b>`');
});
