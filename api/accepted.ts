/**
 * The findings that a baseline accepts. With the accepted build they are only its record. Without
 * one, an entry vouches for a symptom while its own case still shows it: the same symptom from
 * another case may well be another fault.
 */
import { familyOf } from '../oracle/difference.ts';
import { isLawKind } from '../oracle/laws/laws.ts';
import { includesFeatures } from '../properties/features.ts';
import { covers, isFault, mayExplain, type Signature, signatureOf } from '../properties/finding.ts';
import { type Baseline, entriesOf } from './files/baseline.ts';
import type { Report } from './files/report.ts';
import type { CheckOptions } from './options.ts';
import type { Pairings } from './sides.ts';
import { replayEntry, retryEntry, type Unexplained } from './stored-cases.ts';

export class Accepted {
  /** The entries' cases on which the candidate differs from its previous build. */
  readonly altered: Unexplained[] = [];
  private readonly showing: Unexplained[] = [];
  private readonly gone: Report['fixed'] = [];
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
      else if (!finding && withOracle.scope.canClear(entry))
        accepted.gone.push({ id, title: entry.title });
    }
    return accepted;
  }

  /** What the search need not shrink again. */
  get signatures(): Signature[] {
    return this.pairings.withPrevious ? [] : this.showing.map(signatureOf);
  }

  /** Those that belong in the report of a check that has seen these differences. */
  findings(seen: Signature[]): Unexplained[] {
    const { scope } = this.pairings.withOracle;
    return this.showing.filter(
      (finding) => scope.includes(finding) || seen.some((each) => accepts(finding, each)),
    );
  }

  entryFor(signature: Signature): Unexplained | undefined {
    const matches = this.showing.filter(
      (entry) => accepts(entry, signature) || coversAnyMarkup(entry, signature),
    );
    return matches.find((entry) => covers(signature, entry)) ?? matches[0];
  }

  /** Of the entries whose case passes now: those that are gone, and those that another case revives. */
  outcome(findings: Unexplained[]): Pick<Report, 'fixed' | 'warnings'> {
    const isBack = ({ id }: { id: string }): boolean => findings.some((each) => each.id === id);
    return {
      fixed: this.gone.filter((entry) => !isBack(entry)),
      warnings: this.gone
        .filter(isBack)
        .map(
          ({ id }) =>
            `The baseline's case for ${id} passes now, but another case fails in the same way. That may be another fault, so it counts as new.`,
        ),
    };
  }

  advice({ baseline: file, updateBaseline, previous }: CheckOptions): string[] {
    if (this.baseline?.version !== 1 || updateBaseline || previous) return [];
    return [
      `The baseline ${file} has no accepted build, so it can hide a regression. To upgrade it, run once with --update-baseline.`,
    ];
  }
}

/** In a version 1 baseline, these two ids stand for every wrong DOM that needs their feature. */
function coversAnyMarkup({ id }: Unexplained, { kind, features, change }: Signature): boolean {
  const [, feature] = /^(set-state|should-update)-dom-\w{6}$/.exec(id) ?? [];
  const isMarkup = ['dom', 'attribute'].includes(familyOf(kind));
  return !!feature && !change && isMarkup && includesFeatures(features, [feature]);
}

/** The search tells apart throws that need different things, but an entry accepts them all. */
const accepts = (entry: Signature, other: Signature): boolean =>
  isLawKind(entry.kind) ? covers(entry, other) : mayExplain(entry, other);
