/** `npm run gate`: does a check against an earlier build catch regressions, and let harmless changes pass? */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freshSeed } from '../../api/options.ts';
import { failingFindings } from '../../api/report/verdict.ts';
import { isInputError } from '../../impl/loader/input-error.ts';
import { table } from '../figures.ts';
import { LIBRARIES } from '../libraries.ts';
import { checkAfresh, writeBuild } from '../scratch.ts';
import { editsOfPreact, mutantsOfPreact, mutantsOfReact } from './changes.ts';
import { buildPreact, regressionsOf } from './planted.ts';

const SEED = Number(process.env.RECONFORM_SEED ?? 1);
const REGRESSIONS = { count: 40, runs: 50 };
const UNCHANGED = { seeds: 10, runs: 5 };

/** Half of a short check goes on starting up, so two at once use two cores better than two workers. */
async function twoAtATime(takeNext: () => Promise<boolean>): Promise<void> {
  const work = async (): Promise<void> => {
    while (await takeNext());
  };
  await Promise.all([work(), work()]);
}

/** Plants regressions until the old build, as the oracle, has caught enough of them. */
async function catchRegressions(folder: string): Promise<void> {
  const preact = await buildPreact();
  const old = join(folder, 'old.build.json');
  const baseline = join(folder, 'baseline.json');
  const options = { runs: REGRESSIONS.runs, seed: SEED };
  writeBuild(old, preact);
  await checkAfresh(old, { ...options, baseline, updateBaseline: true });

  const waiting = regressionsOf(preact, SEED);
  const counts = { planted: 0, 'with the old build as oracle': 0, 'by the baseline': 0 };
  await twoAtATime(async () => {
    const next = waiting.shift();
    if (!next || counts['with the old build as oracle'] >= REGRESSIONS.count) return false;
    const impl = join(folder, `${counts.planted++}.build.json`);
    writeBuild(impl, next.build);
    const quick = { ...options, bail: true, workers: 1 };
    const direct = await checkAfresh(impl, { ...quick, oracle: old }).catch((error) => {
      if (!isInputError(error)) throw error;
    });
    let outcome = direct ? 'no difference found' : 'does not load';
    if (direct && direct.findings.length > 0) {
      counts['with the old build as oracle']++;
      const report = await checkAfresh(impl, { ...quick, baseline });
      const [finding] = failingFindings(report);
      if (finding) counts['by the baseline']++;
      outcome = finding?.change ?? `MISSED (${report.fixed.length} fixed)`;
    }
    console.error(`${outcome}: ${next.about}`);
    return true;
  });
  console.log(
    `\nRegressions in Preact, and how many are caught\n\n${table(Object.keys(counts), [Object.values(counts)])}`,
  );
}

async function passUnchanged(folder: string): Promise<void> {
  const waiting = Object.entries(LIBRARIES);
  const rows: string[][] = [];
  await twoAtATime(async () => {
    const [name, [, oracle] = []] = waiting.shift() ?? [];
    if (!name) return false;
    const impl = `./impl/${name}.js`;
    const options = {
      oracle,
      runs: UNCHANGED.runs,
      workers: 1,
      baseline: join(folder, `${name}.json`),
    };
    await checkAfresh(impl, { ...options, runs: 1, updateBaseline: true });
    const failed: number[] = [];
    for (const seed of Array.from({ length: UNCHANGED.seeds }, freshSeed)) {
      const findings = failingFindings(await checkAfresh(impl, { ...options, seed }));
      if (findings.length > 0) failed.push(seed);
      for (const { difference, source } of findings) console.error(`${difference}\n${source}`);
    }
    rows.push([
      name,
      `${UNCHANGED.seeds - failed.length} of ${UNCHANGED.seeds}`,
      failed.join(', '),
    ]);
    console.error(rows.at(-1)?.join(' '));
    return true;
  });
  console.log(
    `\nChecks after an update\n\n${table(['Library', 'Passed', 'Seeds that failed'], rows)}`,
  );
}

const PARTS = {
  preact: mutantsOfPreact,
  react: mutantsOfReact,
  harmless: editsOfPreact,
  regressions: catchRegressions,
  unchanged: passUnchanged,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`Unknown part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'reconform-gate-'));
try {
  for (const name of names) await PARTS[name as keyof typeof PARTS](folder, SEED);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
