/** `npm run power`: how many faults planted in React 15 the suite catches, and what it never reaches. */
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import workerpool, { type Pool } from 'workerpool';
import { median, percent, quantile, table } from '../figures.ts';
import { BUGS } from '../releases/bugs.ts';
import { catchBugs } from '../releases/catches.ts';
import { type Branch, findBranches } from './branches.ts';
import { readFlags } from './flags.ts';
import { dealApart, findMutants, type Mutant } from './mutants.ts';
import { reachability } from './out-of-reach.ts';
import { AREAS, loadReactSource, placeOf } from './react-source.ts';
import { whyUnobservable } from './unobservable.ts';
import type { Fate, Kill } from './worker.ts';

const flags = readFlags();
const { seed } = flags;

type Result = Mutant & Fate;

function reportBranches(reachable: Branch[], missed: Branch[], total: number): void {
  const reached = reachable.length - missed.length;
  console.log(`Branches: ${total}, of which ${reachable.length} reachable and ${reached} reached`);
  console.log(`  ${percent(reached, reachable.length)} (target: 95%). Never reached:`);
  for (const branch of missed) console.log(`    ${placeOf(branch)}  ${branch.label}`);
}

function reportMutants(results: Result[], population: number): void {
  const isExcused = ({ id, kill }: Result): boolean => !kill && !!whyUnobservable(id);
  const row = (name: string, part: Result[]): (string | number)[] => {
    const killed = part.filter(({ kill }) => kill).length;
    const observable = part.length - part.filter(isExcused).length;
    return [name, part.length, observable, killed, percent(killed, observable)];
  };
  const inArea = (modules: string): Result[] =>
    results.filter(({ module }) => modules.split(/\s+/).includes(module.replace(/.*\//, '')));
  const rows = [
    ...Object.entries(AREAS).map(([area, modules]) => row(area, inArea(modules))),
    row('all', results),
  ];
  console.log(
    `\nMutants: ${results.length} of ${population}, seed ${seed} (target: 97% of the observable)\n`,
  );
  console.log(table(['Area', 'Mutants', 'Observable', 'Killed', 'Share'], rows));

  const spread = (values: number[]): string =>
    `median ${median(values)}, 90th percentile ${quantile(values, 0.9)}, most ${Math.max(...values)}`;
  console.log(`Scenarios to a kill: ${spread(results.flatMap(({ kill }) => kill?.after ?? []))}`);
  const lines = results.flatMap(({ kill }) => kill?.lines ?? []);
  const longest = results.find(({ kill }) => kill?.lines === Math.max(...lines));
  console.log(`Lines in the shrunk case: ${spread(lines)} (${longest?.id})\nSurvivors:`);
  for (const { id, excerpt, reachedBy } of results.filter(({ kill }) => !kill)) {
    console.log(
      `  ${id}  ${excerpt}\n      ${whyUnobservable(id) ?? `GAP, reached by ${reachedBy} scenarios`}`,
    );
  }
}

/**
 * Each mutant has a rank of its own. The population shifts a little with the branches that are
 * reached, and a shuffle would then give another sample, so no two runs could be compared.
 */
function draw(population: Mutant[]): Mutant[] {
  const { match, mutants } = flags;
  if (match) return population.filter(({ id }) => match.test(id));
  const rank = (id: string): number =>
    createHash('sha256').update(`${seed} ${id}`).digest().readUInt32LE();
  return population.toSorted((a, b) => rank(a.id) - rank(b.id)).slice(0, mutants);
}

async function huntAll(pool: Pool, cores: number, mutants: Mutant[]): Promise<Result[]> {
  let tried = 0;
  const alone = await Promise.all(
    mutants.map(async (mutant): Promise<Result> => {
      const fate: Fate = await pool.exec('hunt', [seed, mutant]);
      if (++tried % 25 === 0) console.error(`${tried} of ${mutants.length} mutants tried`);
      return { ...mutant, ...fate };
    }),
  );
  const groups = dealApart(
    alone.filter(({ kill }) => !kill),
    2 * cores,
  );
  const late: Record<string, Kill> = Object.assign(
    {},
    ...(await Promise.all(groups.map((group) => pool.exec('huntTogether', [seed, group])))),
  );
  return alone.map((result) => ({ ...result, kill: result.kill ?? late[result.id] ?? null }));
}

async function measureOnReact(): Promise<void> {
  const source = await loadReactSource();
  const branches = findBranches(source);
  const cores = flags.workers;
  const pool = workerpool.pool(fileURLToPath(new URL('worker.js', import.meta.url)), {
    workerType: 'process',
    maxWorkers: cores,
    forkOpts: { execArgv: ['--max-old-space-size=4096', '--max-semi-space-size=32'] },
  });
  // Asking every worker makes them build their corpora side by side.
  const [takenBy = []] = await Promise.all(
    Array.from({ length: cores }, async (): Promise<number[]> => pool.exec('coverage', [seed])),
  );
  const isReachable = reachability(branches, takenBy);
  const missed = branches.filter((branch, index) => !takenBy[index] && isReachable(branch));
  reportBranches(
    branches.filter(isReachable),
    missed.toSorted((a, b) => a.start - b.start),
    branches.length,
  );

  if (flags.only.includes('mutants')) {
    const population = findMutants(source).filter(isReachable);
    const results = await huntAll(pool, cores, draw(population));
    reportMutants(
      results.toSorted((a, b) => a.start - b.start),
      population.length,
    );
  }
  await pool.terminate();
}

async function measureOnReleases(): Promise<void> {
  const { bugs: pattern, seeds, oracle, properties, workers, cases } = flags;
  const bugs = BUGS.filter(({ name }) => pattern?.test(name) ?? true);
  if (bugs.length === 0)
    throw new Error(
      `No bug matches ${pattern}. There are: ${BUGS.map(({ name }) => name).join(', ')}.`,
    );
  await catchBugs(bugs, {
    seeds: Array.from({ length: seeds }, (_, index) => seed + index),
    options: { oracle, only: properties, workers },
    showsCases: !!cases,
  });
}

if (flags.only.some((part) => part !== 'history')) await measureOnReact();
if (flags.only.includes('history')) await measureOnReleases();
