/** Every property, on the references or on the implementation named by `RECONFORM_IMPL`. */
import { rmSync } from 'node:fs';
import { REFERENCES } from '../impl/loader/built-in.ts';
import { describeConformance } from './vitest.ts';

if (process.env.RECONFORM_IMPL) {
  describeConformance(process.env.RECONFORM_IMPL, { runs: 100 });
} else {
  for (const name of REFERENCES) {
    const out = `.reconform/tests/${name}`;
    // What an earlier run left there must not decide this one.
    rmSync(out, { recursive: true, force: true });
    describeConformance(name, { runs: 25, out, workers: 1 });
  }
}
