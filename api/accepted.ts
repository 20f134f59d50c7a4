/**
 * The findings that a baseline accepts. An entry vouches for a difference only while its own case
 * still shows it: the same symptom from another case may well be another fault.
 */
import { covers, type Signature, signatureOf } from '../properties/finding.ts';
import type { Workers } from '../properties/search/workers.ts';
import type { Baseline } from './files/baseline.ts';
import type { Report } from './files/report.ts';
import type { Scope } from './scope.ts';
import { replayEntry, type Unsaved } from './stored-cases.ts';

export class Accepted {
  private readonly scope: Scope;
  private readonly showing: Unsaved[];
  private readonly gone: Report['fixed'];

  private constructor(scope: Scope, showing: Unsaved[], gone: Report['fixed']) {
    this.scope = scope;
    this.showing = showing;
    this.gone = gone;
  }

  /** Entries of the properties that were not chosen too, since they may show under one that was. */
  static async replay(
    baseline: Baseline | undefined,
    workers: Workers,
    scope: Scope,
    folder: string,
  ): Promise<Accepted> {
    const entries = Object.entries(baseline?.findings ?? {});
    const findings = await Promise.all(
      entries.map((entry) => replayEntry(workers, scope, folder, entry)),
    );
    const gone = entries
      .filter(([, entry], index) => !findings[index] && scope.canClear(entry))
      .map(([id, { title }]) => ({ id, title }));
    return new Accepted(
      scope,
      findings.filter((finding) => finding !== null),
      gone,
    );
  }

  get signatures(): Signature[] {
    return this.showing.map(signatureOf);
  }

  /** Those that belong in the report of a check that has seen these differences. */
  findings(seen: Signature[]): Unsaved[] {
    return this.showing.filter(
      (finding) => this.scope.includes(finding) || seen.some((each) => covers(finding, each)),
    );
  }

  entryFor(signature: Signature): Unsaved | undefined {
    const matches = this.showing.filter((entry) => covers(entry, signature));
    return matches.find((entry) => covers(signature, entry)) ?? matches[0];
  }

  /** Of the entries whose case passes now: those that are gone, and those that another case revives. */
  outcome(findings: Unsaved[]): Pick<Report, 'fixed' | 'warnings'> {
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
}
