/** Each library in `impl/baselines/` is held to its baseline, and each built-in React to itself. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { vi } from 'vitest';
import { REACTS } from '../impl/loader/built-in.ts';
import { describeConformance } from './vitest.ts';

const OUT = '.reconform/libraries';

// What an earlier run left there must not decide this one.
rmSync(OUT, { recursive: true, force: true });

for (const name of REACTS)
  describeConformance(name, { oracle: name, runs: 10, out: `${OUT}/${name}` });

// A committed baseline vouches for its own search. Another seed would find differences beyond it.
for (const variable of ['RECONFORM_SEED', 'RECONFORM_RUNS']) vi.stubEnv(variable, undefined);
for (const file of readdirSync('impl/baselines')) {
  const baseline = `impl/baselines/${file}`;
  const { impl, oracle } = JSON.parse(readFileSync(baseline, 'utf8'));
  // Few runs, since every case of the baseline is replayed besides.
  describeConformance(impl, { oracle, runs: 4, baseline, out: `${OUT}/${file}` });
}
vi.unstubAllEnvs();
