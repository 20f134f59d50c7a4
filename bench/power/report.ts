/** What a run on one React prints. */
import { median, percent, quantile, table } from '../figures.ts';
import type { Branch } from './branches.ts';
import type { Mutant } from './mutants.ts';
import { placeOf } from './react-source.ts';
import type { Subject } from './subject.ts';
import type { Fate } from './worker.ts';

export type Result = Mutant & Fate;

export function reportBranches(reachable: Branch[], missed: Branch[], total: number): void {
  const reached = reachable.length - missed.length;
  console.log(`Branches: ${total}, of which ${reachable.length} reachable and ${reached} reached`);
  console.log(`  ${percent(reached, reachable.length)}. Never reached:`);
  for (const branch of missed) console.log(`    ${placeOf(branch)}  ${branch.label}`);
}

const spread = (values: number[]): string =>
  `median ${median(values)}, 90th percentile ${quantile(values, 0.9)}, most ${Math.max(...values)}`;

export function reportMutants(results: Result[], subject: Subject): void {
  const row = (name: string, part: Result[]): (string | number)[] => {
    const killed = part.filter(({ kill }) => kill).length;
    return [name, part.length, killed, part.length > 0 ? percent(killed, part.length) : ''];
  };
  const rows = subject.areas.map((name) =>
    row(
      name,
      results.filter(({ area }) => area === name),
    ),
  );
  console.log(table(['Area', 'Mutants', 'Killed', 'Share'], [...rows, row('all', results)]));

  const waits = results.flatMap(({ kill }) => kill?.after ?? []);
  if (waits.length > 0) console.log(`Scenarios to a kill: ${spread(waits)}`);
  const lines = results.flatMap(({ kill }) => kill?.lines ?? []);
  const longest = results.find(({ kill }) => kill?.lines === Math.max(...lines));
  if (longest) console.log(`Lines in the shrunk case: ${spread(lines)} (${longest.id})`);
  for (const { id, excerpt, reachedBy, kill } of results)
    if (!kill)
      console.log(`  ${id}  ${excerpt}\n      survives, reached by ${reachedBy} scenarios`);
}
