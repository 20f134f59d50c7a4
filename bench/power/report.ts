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

function whyUnobservable({ unobservable }: Subject, id: string): string | undefined {
  return Object.keys(unobservable).find((reason) => unobservable[reason]?.includes(id));
}

/** The survivors that a program could have told from React. */
export const gapsAmong = (results: Result[], subject: Subject): Result[] =>
  results.filter(({ id, kill }) => !kill && !whyUnobservable(subject, id));

const spread = (values: number[]): string =>
  `median ${median(values)}, 90th percentile ${quantile(values, 0.9)}, most ${Math.max(...values)}`;

export function reportMutants(results: Result[], subject: Subject): void {
  const row = (name: string, part: Result[]): (string | number)[] => {
    const killed = part.filter(({ kill }) => kill).length;
    const observable = killed + gapsAmong(part, subject).length;
    return [name, part.length, observable, killed, observable ? percent(killed, observable) : ''];
  };
  const rows = subject.areas.map((name) =>
    row(
      name,
      results.filter(({ area }) => area === name),
    ),
  );
  console.log(
    table(['Area', 'Mutants', 'Observable', 'Killed', 'Share'], [...rows, row('all', results)]),
  );

  const waits = results.flatMap(({ kill }) => kill?.after ?? []);
  if (waits.length > 0) console.log(`Scenarios to a kill: ${spread(waits)}`);
  const lines = results.flatMap(({ kill }) => kill?.lines ?? []);
  const longest = results.find(({ kill }) => kill?.lines === Math.max(...lines));
  if (longest) console.log(`Lines in the shrunk case: ${spread(lines)} (${longest.id})`);
  for (const { id, excerpt, reachedBy, kill } of results) {
    const reason = whyUnobservable(subject, id);
    if (!kill)
      console.log(
        `  ${id}  ${excerpt}\n      ${reason ?? `GAP, reached by ${reachedBy} scenarios`}`,
      );
    else if (reason)
      console.log(`  ${id}  ${excerpt}\n      KILLED, though listed as unobservable`);
  }
}
