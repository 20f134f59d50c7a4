/** How many faults planted in one React the suite catches, and what it never reaches. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import workerpool, { type Pool } from 'workerpool';
import { inPackage } from '../../impl/loader/package-root.ts';
import { findBranches, reachability } from './branches.ts';
import type { Flags } from './flags.ts';
import type { Kill } from './hunt.ts';
import { dealApart, findMutants, type Mutant } from './mutants.ts';
import { loadReactSource } from './react-source.ts';
import { type Result, reportBranches, reportMutants } from './report.ts';
import type { Fate, Order } from './worker.ts';

const survivorsFile = (version: string): string =>
  inPackage(`node_modules/.cache/power/survivors-${version}.txt`);

function saveSurvivors(version: string, survivors: Result[]): void {
  mkdirSync(dirname(survivorsFile(version)), { recursive: true });
  writeFileSync(survivorsFile(version), survivors.map(({ id }) => `${id}\n`).join(''));
}

/** Undefined: a sample is to be drawn. */
function chosenBy({ match, again }: Flags, version: string): ((id: string) => boolean) | undefined {
  if (!again) return match && ((id) => match.test(id));
  if (!existsSync(survivorsFile(version)))
    throw new Error(`No sample of React ${version} has been tried yet. Run once without --again.`);
  const survivors = readFileSync(survivorsFile(version), 'utf8').split('\n');
  return (id) => survivors.includes(id);
}

/**
 * Each mutant has a rank of its own. The population shifts a little with the branches that are
 * reached, and a shuffle would then give another sample, so no two runs could be compared.
 */
function draw(population: Mutant[], { seed, mutants }: Flags): Mutant[] {
  const rank = (id: string): number =>
    createHash('sha256').update(`${seed} ${id}`).digest().readUInt32LE();
  return population.toSorted((a, b) => rank(a.id) - rank(b.id)).slice(0, mutants);
}

async function huntAll(
  pool: Pool,
  order: Order,
  workers: number,
  mutants: Mutant[],
): Promise<Result[]> {
  let tried = 0;
  const alone = await Promise.all(
    mutants.map(async (mutant): Promise<Result> => {
      const fate: Fate = await pool.exec('hunt', [order, mutant]);
      if (++tried % 25 === 0) console.error(`${tried} of ${mutants.length} mutants tried`);
      return { ...mutant, ...fate };
    }),
  );
  const groups = dealApart(
    alone.filter(({ kill }) => !kill),
    workers,
  );
  const late: Record<string, Kill> = Object.assign(
    {},
    ...(await Promise.all(groups.map((group) => pool.exec('huntTogether', [order, group])))),
  );
  return alone
    .map((result) => ({ ...result, kill: result.kill ?? late[result.id] ?? null }))
    .sort((a, b) => a.start - b.start);
}

export async function measureOnReact(version: string, flags: Flags): Promise<void> {
  const { seed, properties, workers, only } = flags;
  const isChosen = chosenBy(flags, version);
  const order: Order = { version, seed, properties, shrinks: flags.shrink };
  const source = await loadReactSource(version);
  const branches = findBranches(source);
  const pool = workerpool.pool(fileURLToPath(new URL('worker.js', import.meta.url)), {
    workerType: 'process',
    maxWorkers: workers,
    forkOpts: { execArgv: ['--max-old-space-size=4096', '--max-semi-space-size=32'] },
  });
  try {
    // Asking every worker makes them build their corpora side by side.
    const [takenBy = []] = await Promise.all(
      Array.from(
        { length: workers },
        async (): Promise<number[]> => pool.exec('coverage', [order]),
      ),
    );
    const isReachable = reachability(branches, takenBy, source.subject);
    const missed = branches.filter((branch, index) => !takenBy[index] && isReachable(branch));
    console.log(`\nReact ${version}, seed ${seed}\n`);
    if (only.includes('branches'))
      reportBranches(
        branches.filter(isReachable),
        missed.sort((a, b) => a.start - b.start),
        branches.length,
      );
    if (!only.includes('mutants')) return;

    const population = findMutants(source).filter(isReachable);
    const mutants = isChosen
      ? population.filter(({ id }) => isChosen(id))
      : draw(population, flags);
    const results = await huntAll(pool, order, workers, mutants);
    console.log(`\nMutants: ${results.length} of ${population.length}\n`);
    reportMutants(results, source.subject);
    if (!isChosen)
      saveSurvivors(
        version,
        results.filter(({ kill }) => !kill),
      );
  } finally {
    await pool.terminate();
  }
}
