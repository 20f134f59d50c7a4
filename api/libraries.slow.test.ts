/** Each built-in React is held to itself, and libraries to their records in `impl/baselines/`. */
import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REACTS } from '../impl/loader/built-in.ts';
import { failingFindings } from '../reports/words.ts';
import { check } from './check.ts';
import { describeConformance } from './vitest.ts';

const OUT = '.reconform/libraries';

// What an earlier run left there must not decide this one.
rmSync(OUT, { recursive: true, force: true });

for (const name of REACTS)
  describeConformance(name, { oracle: name, runs: 10, out: `${OUT}/${name}` });

// The others loop on some of their cases, so their results and times depend on the clock.
const STEADY = ['preact', 'preact11', 'react-lite', 'react16', 'react19'];

test.each(STEADY.map((name) => `${name}.json`))(
  'each finding in %s still shows, and the library does not differ from itself',
  async (file) => {
    const baseline = `impl/baselines/${file}`;
    const { impl, oracle } = JSON.parse(readFileSync(baseline, 'utf8'));
    // No build is committed, so the installed one stands in for it. Few runs: each case is replayed too.
    const options = {
      oracle,
      previous: impl,
      baseline,
      runs: 2,
      workers: 1,
      out: `${OUT}/${file}`,
    };
    const report = await check(impl, options);
    expect([failingFindings(report), report.fixed]).toEqual([[], []]);
    expect(report.findings).not.toEqual([]);
  },
);
