/** Every property, on each implementation in `impl/` or on the one named by `RECONFORM_IMPL`. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { parse } from 'node:path';
import { vi } from 'vitest';
import { describeConformance } from '../api/vitest.ts';

/** Few enough to keep `npm test` short. Every case of a baseline is replayed besides. */
const RUNS = { reference: 50, other: 4 };

if (process.env.RECONFORM_IMPL) {
  describeConformance(process.env.RECONFORM_IMPL, { runs: 100 });
} else {
  for (const file of readdirSync('impl').filter((name) => /^[^.]+\.[cm]?[jt]sx?$/.test(name))) {
    const { name } = parse(file);
    const baseline = existsSync(`impl/baselines/${name}.json`)
      ? `impl/baselines/${name}.json`
      : undefined;
    const out = `.reconform/tests/${name}`;
    // What an earlier run left there must not decide this one.
    rmSync(out, { recursive: true, force: true });
    // A committed baseline vouches for its own search. Another seed would find differences beyond it.
    for (const variable of baseline ? ['RECONFORM_SEED', 'RECONFORM_RUNS'] : [])
      vi.stubEnv(variable, undefined);
    describeConformance(`./impl/${file}`, { runs: RUNS[name] ?? RUNS.other, baseline, out });
    vi.unstubAllEnvs();
  }
}
