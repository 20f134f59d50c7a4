/** Cases that need what jsdom lacks, such as editable elements. Each runs on both references. */
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { openBrowser } from '../../oracle/browser.ts';
import { compare } from '../../oracle/compare.ts';
import { compile, run } from '../../oracle/fixtures/sandboxes.ts';
import { TRACE_PARTS } from '../../oracle/trace.ts';

const FOLDER = 'properties/regressions/browser';

const browser = await openBrowser();
afterAll(() => browser.close());

describe.each([
  ['reference', 'react15'],
  ['fiber', 'react16'],
])('%s against %s in Chromium', async (...names) => {
  const bundles = await Promise.all(names.map((name) => loadImplementation(name)));
  const [candidate, oracle] = bundles.map((bundle) => browser.runnerFor(bundle));

  test.each(readdirSync(FOLDER))('%s', async (file) => {
    const code = compile(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    const expected = await run(oracle, code);
    expect(expected.events.some(({ kind }) => kind === 'log')).toBe(true);
    expect(compare(expected, await run(candidate, code), [...TRACE_PARTS])).toEqual([]);
  });
});
