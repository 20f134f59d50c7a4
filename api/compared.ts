/** A run that compared nothing must not look like a pass. */
import { InputError } from '../impl/loader/input-error.ts';
import { casesOf, failingFindings } from '../reports/words.ts';
import type { Report } from './files/report.ts';
import { LAST_BASIC } from './scope.ts';

export function assertCompared(report: Report): void {
  const { scenarios, interrupted, shard, discarded, properties } = report;
  // A small search has fewer lanes than a large matrix has jobs.
  const isIdleShard = shard && discarded === 0 && properties.some(({ obstacle }) => !obstacle);
  if (scenarios > 0 || failingFindings(report).length > 0 || interrupted || isIdleShard) return;
  throw new InputError(`Nothing was compared: ${whyNothing(report)}.`);
}

function whyNothing({
  discarded,
  properties,
  unsupported,
  options,
  ladder,
  findings,
}: Report): string {
  if (discarded > 0) {
    const reasons = new Set(properties.flatMap(({ discards }) => Object.keys(discards)));
    return `every scenario was discarded, since ${[...reasons].join(', or ') || 'the oracle went wrong'}. Try more runs, other properties or another oracle`;
  }
  const causes = properties.map(({ obstacle }) => obstacle?.cause);
  if (causes.length === 0 || causes.includes(undefined)) {
    return options.time === undefined
      ? 'no scenario was run. Run the check again'
      : 'the time ran out before the first scenario. Give --time more seconds';
  }
  const canRun = ladder.every(({ name, status }) => name !== LAST_BASIC || status === 'works');
  const blocks = (name: string): boolean =>
    !canRun || properties.some(({ obstacle }) => obstacle?.feature === name);
  const broken = ladder.find(({ name, status }) => status === 'broken' && blocks(name));
  const file = casesOf(findings).find(({ id }) => id === broken?.finding)?.file;
  if (broken)
    return `no scenario can run while the implementation fails at ${broken.about}. Fix that first${file ? `: see ${file}` : ''}`;
  if (!causes.includes('unsupported'))
    return '--without leaves out what the chosen properties need. Change one of the two';

  const needed = [...new Set(properties.map(({ obstacle }) => obstacle?.feature))];
  if (needed.includes(LAST_BASIC))
    return 'the previous build cannot run the simplest programs. Choose a later one';
  const entries = unsupported.filter(({ feature }) => needed.includes(feature));
  const other = entries.find(({ checkedBy }) => checkedBy)?.checkedBy;
  const lacks = [...new Set(entries.flatMap((entry) => entry.lacks))];
  if (other) return `the oracle lacks ${needed.join(', ')}. Add --oracle ${other}`;
  return lacks.length > 0
    ? `the chosen properties need exports that one side lacks (${lacks.join(', ')}). Export them, or choose other properties`
    : `one side lacks ${needed.join(', ')}. Choose other properties, or another oracle`;
}
