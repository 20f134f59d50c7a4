/** The findings that a baseline accepts, and which of them still show. */
import { covers, type Signature, signatureOf } from '../properties/finding.ts';
import type { Workers } from '../properties/search/workers.ts';
import type { Baseline, Entry } from './files/baseline.ts';
import type { Report } from './files/report.ts';
import { replayEntry, type Unsaved } from './stored-cases.ts';

export class Accepted {
  private readonly entries: [id: string, entry: Entry][];
  /** Of the entries that have been replayed: whether they still show. */
  private readonly shows = new Map<string, boolean>();

  constructor(baseline: Baseline | undefined) {
    this.entries = Object.entries(baseline?.findings ?? {});
  }

  /** Replays each wanted entry, once, and returns those that still show. */
  async replay(workers: Workers, isWanted: (entry: Entry) => boolean): Promise<Unsaved[]> {
    const due = this.entries.filter(([id, entry]) => !this.shows.has(id) && isWanted(entry));
    const findings = due.map(async ([id, entry]) => {
      const finding = await replayEntry(workers, id, entry);
      this.shows.set(id, !!finding);
      return finding ?? [];
    });
    return (await Promise.all(findings)).flat();
  }

  entryFor(signature: Signature): Entry | undefined {
    const matches = this.entries
      .map(([, entry]) => entry)
      .filter((entry) => covers(entry, signature));
    return matches.find((entry) => covers(signature, entry)) ?? matches[0];
  }

  /** An entry whose own case is fixed may live on in another, which the search should then shrink. */
  signatures(includeFixed: boolean): Signature[] {
    return this.entries
      .filter(([id]) => includeFixed || this.shows.get(id) !== false)
      .map(([, entry]) => signatureOf(entry));
  }

  fixed(findings: Signature[]): Report['fixed'] {
    return this.entries
      .filter(
        ([id, entry]) =>
          this.shows.get(id) === false && !findings.some((finding) => covers(entry, finding)),
      )
      .map(([id, { title }]) => ({ id, title }));
  }
}
