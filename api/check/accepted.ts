/**
 * The findings that a baseline accepts. With the accepted build they are only its record. Without
 * one, an entry vouches for a symptom while its own case still shows it: the same symptom from
 * another case may well be another fault.
 */
import type { Symptom } from '../../oracle/difference.ts';
import { WARNINGS } from '../../reports/warnings.ts';
import { isFault, type Signature, signatureOf } from '../../search/finding.ts';
import { type Baseline, type Entry, entriesOf } from '../files/baseline.ts';
import { accepts, kindOf } from '../files/released.ts';
import type { CheckOptions } from '../options.ts';
import { type Found, withKind } from '../report/found.ts';
import { compareText } from '../report/group.ts';
import type { Pairings } from './pairings.ts';
import { replayEntry, retryEntry } from './stored-cases.ts';

export class Accepted {
  /** The entries' cases on which the candidate differs from its previous build. */
  readonly altered: Found[] = [];
  private readonly showing: Found[] = [];
  private readonly gone: (Entry & { id: string })[] = [];
  private readonly baseline: Baseline | undefined;
  private readonly pairings: Pairings;

  private constructor(baseline: Baseline | undefined, pairings: Pairings) {
    this.baseline = baseline;
    this.pairings = pairings;
  }

  /** Entries of the properties that were not chosen too, since they may show under one that was. */
  static async replay(
    baseline: Baseline | undefined,
    pairings: Pairings,
    folder: string,
  ): Promise<Accepted> {
    const { withOracle, withPrevious } = pairings;
    const replays = entriesOf(baseline).map(async (named) => {
      const [id, entry] = named;
      const finding = await replayEntry(withOracle, folder, named);
      const isRetried = withPrevious?.scope.includes(entry);
      const altered =
        withPrevious && isRetried ? await retryEntry(withPrevious, folder, named) : null;
      return { id, entry, finding, altered };
    });
    const accepted = new Accepted(baseline, pairings);
    for (const { id, entry, finding, altered } of await Promise.all(replays)) {
      if (finding) accepted.showing.push(finding);
      if (altered && isFault(altered)) accepted.altered.push(altered);
      else if (!finding && withOracle.scope.canClear(entry)) accepted.gone.push({ ...entry, id });
    }
    return accepted;
  }

  /** What the search need not shrink again. The order in which it was learnt must not steer that. */
  get signatures(): Signature[] {
    const sorted = this.showing.toSorted((a, b) => compareText(a.id, b.id));
    return this.pairings.withPrevious ? [] : sorted.map(signatureOf);
  }

  /** Those that belong in the report of a check that has seen these differences. */
  findings(seen: Signature[]): Found[] {
    const { scope } = this.pairings.withOracle;
    return this.showing.filter(
      (finding) => scope.includes(finding) || seen.some((each) => accepts(finding, withKind(each))),
    );
  }

  entryFor(found: Found): Found | undefined {
    const matches = this.showing.filter((entry) => accepts(entry, found));
    return matches.find(({ id }) => id === found.id) ?? matches[0];
  }

  /** Whether an entry that needs just these features, and had this symptom, no longer shows. */
  hasLost(features: string[], symptom?: Symptom): boolean {
    const isIt = (entry: Entry): boolean =>
      `${entry.features}` === `${features}` && (!symptom || entry.kind === kindOf(symptom));
    return this.gone.some(isIt);
  }

  /** Those entries of which another case fails in the same way are not fixed, and may be another fault. */
  fixedAndRevived(
    cases: { id: string }[],
  ): Record<'fixed' | 'revived', (Entry & { id: string })[]> {
    const revived = this.gone.filter(({ id }) => cases.some((each) => each.id === id));
    return { fixed: this.gone.filter((entry) => !revived.includes(entry)), revived };
  }

  advice({ baseline: file, updateBaseline, previous }: CheckOptions): string[] {
    const isSilent = !file || this.baseline?.version !== 1 || updateBaseline || previous;
    return isSilent ? [] : [WARNINGS.baselineWithoutBuild(file)];
  }
}
