/**
 * `npm run grouping`: whether one fault planted in a React gives one finding, and five give five.
 *
 * Faults are drawn from React 15 and 16 in turn. One counts if it loads, fails a few scenarios of
 * a screen without hanging, and then gives a finding in a real check. It may join a set if it fails
 * at most half of the screen and stops no property by a broken probe: such a fault hides the others.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { readBuild } from '../../api/files/build.ts';
import type { Finding, Report } from '../../api/index.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { percent } from '../figures.ts';
import { dealApart, findMutants, type Mutant, mutate } from '../power/mutants.ts';
import { loadReactSource } from '../power/react-source.ts';
import { writeBuild } from '../scratch.ts';
import { attribute, makeScreen, shareFailed } from './trial.ts';

type Fault = Mutant & { name: string; react: string; fitsSets: boolean };
type Flags = Record<'seed' | 'faults' | 'sets' | 'runs' | 'workers', number> & {
  with: string;
  keep?: string;
};

const SET_SIZE = 5;
const CHECK_TIME_LIMIT = 10 * 60_000;

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

const command = new Command('npm run grouping --')
  .option('--with <path>', 'the built copy of reconform to measure', inPackage('.'))
  .option('--seed <n>', 'of the faults and of the search alike', count, 1)
  .option('--faults <n>', 'how many single faults that give a finding', count, 30)
  .option('--sets <n>', 'how many sets of five of those', count, 5)
  .option('--runs <n>', 'scenarios per property', count, 25)
  .option('--workers <n>', 'processes of each check', count, availableParallelism())
  .option('--keep <dir>', 'keep builds and reports here, and reuse the faults that it has');
const flags = command.parse().opts<Flags>();
const cli = resolve(flags.with, 'dist/cli/main.js');
if (!existsSync(cli)) command.error(`There is no ${cli}. Run npm run build there.`);

const folder = resolve(flags.keep ?? mkdtempSync(join(tmpdir(), 'reconform-grouping-')));
if (!flags.keep) process.on('exit', () => rmSync(folder, { recursive: true }));
const reports = join(folder, `reports-${basename(resolve(flags.with))}`);
mkdirSync(reports, { recursive: true });
const buildOf = (name: string): string => join(folder, `${name}.build.json`);

const sampleFile = join(folder, `sample-${flags.seed}.json`);
const faults: Fault[] = existsSync(sampleFile) ? JSON.parse(readFileSync(sampleFile, 'utf8')) : [];

function shuffled<Each extends Mutant>(mutants: Each[], salt: string): Each[] {
  const rank = ({ id }: Mutant): number =>
    createHash('sha256').update(`${flags.seed} ${salt} ${id}`).digest().readUInt32LE();
  return mutants.toSorted((a, b) => rank(a) - rank(b));
}

function check(name: string, react: string): Report {
  const { seed, runs, workers } = flags;
  const out = join(reports, name);
  rmSync(out, { recursive: true, force: true });
  const options = Object.entries({ oracle: react, seed, runs, workers, out });
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      cli,
      'check',
      buildOf(name),
      '--json',
      ...options.map(([flag, value]) => `--${flag}=${value}`),
    ],
    { encoding: 'utf8', maxBuffer: 2 ** 30, timeout: CHECK_TIME_LIMIT, killSignal: 'SIGINT' },
  );
  if (!stdout) throw new Error(`The check of ${buildOf(name)} gave no report:\n${stderr}`);
  writeFileSync(`${out}.json`, stdout);
  const report: Report = JSON.parse(stdout);
  if (report.interrupted) console.error(`${name} ran out of time, so it may have more findings.`);
  // A bug that this React has without the fault is another cause, and rightly another finding.
  const isPlanted = ({ judge, reacts }: Finding): boolean =>
    judge !== 'model' || reacts[react] !== 'actual';
  return { ...report, findings: report.findings.filter(isPlanted) };
}

/** Goes on from the last fault of this React that the sample has. */
async function* newFaults(version: string): AsyncGenerator<[Fault, Report], never> {
  const react = `react${version}`;
  const source = await loadReactSource(version);
  const screen = await makeScreen(react, flags.seed);
  const mutants = shuffled(findMutants(source), 'alone');
  const last = faults.findLast((fault) => fault.react === react);
  for (const mutant of mutants.slice(mutants.findIndex(({ id }) => id === last?.id) + 1)) {
    const build = mutate(source.bundle, [mutant]);
    const share = await shareFailed(build, screen);
    if (!share) continue;
    const name = `fault-${flags.seed}-${faults.length + 1}`;
    writeBuild(buildOf(name), build);
    const report = check(name, react);
    const isBlocking = report.properties.some(({ obstacle }) => obstacle?.cause === 'broken');
    if (report.findings.length > 0)
      yield [{ ...mutant, name, react, fitsSets: share <= 0.5 && !isBlocking }, report];
  }
  throw new Error(`React ${version} has no more faults. Ask for fewer.`);
}

async function measureSingles(): Promise<void> {
  const [of15, of16] = [newFaults('15'), newFaults('16')];
  const counts: number[] = [];
  for (let index = 0; index < flags.faults; index++) {
    const kept = faults[index];
    const [fault, { findings }] = kept
      ? [kept, check(kept.name, kept.react)]
      : (await (index % 2 ? of16 : of15).next()).value;
    faults[index] = fault;
    if (!kept) writeFileSync(sampleFile, JSON.stringify(faults, null, 2));
    console.log(`${fault.name}  ${fault.react} ${fault.id}  findings: ${findings.length}`);
    if (findings.length > 0) counts.push(findings.length);
  }
  const share = (most: number): string =>
    percent(counts.filter((n) => n <= most).length, counts.length);
  if (counts.length > 0)
    console.log(
      `\nOf ${counts.length} faults found, ${share(1)} give one finding, and ${share(2)} at most two.\n`,
    );
}

async function measureSets(): Promise<void> {
  const total = { causes: 0, findings: 0 };
  for (let index = 0; index < flags.sets; index++) {
    const [name, version] = [`set-${flags.seed}-${index + 1}`, index % 2 ? '16' : '15'];
    const react = `react${version}`;
    const fitting = faults.filter((fault) => fault.fitsSets && fault.react === react);
    const set = dealApart(shuffled(fitting, name), 1)[0]?.slice(0, SET_SIZE) ?? [];
    if (set.length < SET_SIZE)
      command.error(`Too few faults of ${react} fit a set. Raise --faults.`);
    const build = mutate((await loadReactSource(version)).bundle, set);
    writeBuild(buildOf(name), build);
    const { findings } = check(name, react);
    const singles = set.map((fault) => readBuild(buildOf(fault.name)));
    const culprits = await attribute(findings, react, build, singles);
    const heads = set.map(
      (fault, at) => `${fault.name}: ${culprits.filter((each) => each === at).length}`,
    );
    const causes = new Set(culprits.filter((at) => at >= 0)).size;
    console.log(`${name}  causes: ${causes}, findings: ${findings.length} (${heads.join(', ')})`);
    total.causes += causes;
    total.findings += findings.length;
  }
  const mean = (sum: number): string => (sum / flags.sets).toFixed(1);
  if (flags.sets > 0)
    console.log(
      `\nA set of five gives ${mean(total.causes)} separate causes, in ${mean(total.findings)} findings.`,
    );
}

await measureSingles();
await measureSets();
