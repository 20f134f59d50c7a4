/** What a check against a previous build catches, what it lets pass, and what it costs. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../api/files/report.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { table } from '../figures.ts';
import { findMutants, mutate } from '../power/mutants.ts';
import { loadReactSource } from '../power/react-source.ts';
import { writeBuild } from '../scratch.ts';
import { harmlessEdits } from './harmless.ts';
import { buildPreact, type Regression, regressionsOf } from './planted.ts';

/** A built checkout to measure in the place of this one. */
const MAIN = join(process.env.RECONFORM_RELEASE ?? inPackage('.'), 'dist/cli/main.js');
const MUTANTS = Number(process.env.RECONFORM_MUTANTS ?? 20);

interface Result {
  /** Undefined if the check gave no report, as when the build does not load. */
  findings?: number;
  seconds: number;
}

/** A default check by the command, on one worker. The shell's `times` adds up all its processes. */
function checkAgainst(
  previous: string,
  impl: string,
  oracle: string,
  seed: number,
  folder: string,
): Result {
  const out = mkdtempSync(join(folder, 'cases-'));
  const flags = { previous, oracle, seed, out, workers: 1 };
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const command = [process.execPath, MAIN, 'check', impl, '--json', ...args];
  const { stdout, stderr } = spawnSync('sh', ['-c', '"$@"; times >&2', 'sh', ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (!stdout) console.error(stderr);
  const times = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const seconds = times.reduce(
    (sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest),
    0,
  );
  return { findings: stdout ? (JSON.parse(stdout) as Report).findings.length : undefined, seconds };
}

function print(title: string, all: Result[]): void {
  const results = all.filter(({ findings }) => findings !== undefined);
  const caught = results.filter(({ findings }) => findings);
  const seconds = results.reduce((sum, each) => sum + each.seconds, 0) / results.length;
  const single = caught.filter(({ findings }) => findings === 1);
  const head = ['Builds', 'With a finding', 'With just one', 'CPU seconds, on average'];
  console.log(
    `\n${title}\n\n${table(head, [[results.length, caught.length, single.length, seconds.toFixed(0)]])}`,
  );
}

function tryMutants(
  title: string,
  old: Bundle,
  oracle: string,
  mutants: Regression[],
  seed: number,
  folder: string,
): void {
  const [previous, impl] = [join(folder, 'old.build.json'), join(folder, 'new.build.json')];
  writeBuild(previous, old);
  const results = mutants.slice(0, MUTANTS).map(({ about, build }) => {
    writeBuild(impl, build);
    const result = checkAgainst(previous, impl, oracle, seed, folder);
    console.error(`${result.findings ?? 'no report'}, ${result.seconds.toFixed(0)} s: ${about}`);
    return result;
  });
  print(title, results);
}

export async function mutantsOfPreact(folder: string, seed: number): Promise<void> {
  const preact = await buildPreact();
  tryMutants('Mutants of Preact', preact, 'react16', regressionsOf(preact, seed), seed, folder);
}

export async function mutantsOfReact(folder: string, seed: number): Promise<void> {
  const source = await loadReactSource('19');
  const rank = (id: string): number =>
    createHash('sha256').update(`${seed} ${id}`).digest().readUInt32LE();
  const mutants = findMutants(source)
    .sort((a, b) => rank(a.id) - rank(b.id))
    .slice(0, MUTANTS)
    .map((each) => ({ about: `${each.id} ${each.excerpt}`, build: mutate(source.bundle, [each]) }));
  tryMutants('Mutants of React 19', source.bundle, 'react19', mutants, seed, folder);
}

export async function editsOfPreact(folder: string, seed: number): Promise<void> {
  const copy = (): string => {
    const root = mkdtempSync(join(folder, 'preact-'));
    cpSync(inPackage('node_modules/preact'), root, { recursive: true });
    return root;
  };
  const entry = (root: string): string => join(root, 'compat/src/index.js');
  const old = copy();
  const results: Result[] = [];
  for (const { about, file, edit } of harmlessEdits(old, seed)) {
    const root = copy();
    writeFileSync(join(root, file), await edit(readFileSync(join(root, file), 'utf8')));
    const result = checkAgainst(entry(old), entry(root), 'react16', seed, folder);
    console.error(`${result.findings ?? 'no report'}, ${result.seconds.toFixed(0)} s: ${about}`);
    results.push(result);
  }
  print('Harmless edits of Preact', results);
}
