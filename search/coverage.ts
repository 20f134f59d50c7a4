/** Which programs have run which of the changed code, and so which are likeliest to run it again. */
import { hasRun, ranOnLoad } from '../impl/changes/counters.ts';
import { type Feature, prerequisites } from '../properties/features.ts';

/** One program that ran on the counted build. */
export interface Counted {
  features: string[];
  counters: string;
}

/** A feature is worth a focus if it is in this many programs that ran the code, and raises their share so much. */
const FOCUS = { leastPrograms: 2, leastGain: 1.3 };

export class Coverage {
  private readonly programs = new Map<string, Counted[]>();
  /** For each property, and each counter, how many programs ran it. */
  private readonly hits = new Map<string, number[]>();
  private last = '';

  add(property: string, counted: Counted[]): void {
    const hits = this.hits.get(property) ?? [];
    for (const { counters } of counted) {
      for (let index = 0; index < counters.length; index++)
        if (hasRun(counters, index)) hits[index] = (hits[index] ?? 0) + 1;
      this.last = counters;
    }
    this.hits.set(property, hits);
    this.programs.set(property, [...(this.programs.get(property) ?? []), ...counted]);
  }

  ranOnLoad(counter: number): boolean {
    return ranOnLoad(this.last, counter);
  }

  /** Of all properties. */
  hitsOf(counter: number): number {
    return [...this.hits.values()].reduce((sum, hits) => sum + (hits[counter] ?? 0), 0);
  }

  /** The share of a property's programs that ran it. */
  shareOf(counter: number, property: string): number {
    return (this.hits.get(property)?.[counter] ?? 0) / (this.programs.get(property)?.length || 1);
  }

  /** The features with which a property's programs run it more often or, if none, those of all properties. */
  featuresLeadingTo(counter: number, property: string): Feature[] {
    const own = leadingFeatures(this.programs.get(property) ?? [], counter);
    return own.length > 0 ? own : leadingFeatures([...this.programs.values()].flat(), counter);
  }
}

/** The best first. */
function leadingFeatures(programs: Counted[], counter: number): Feature[] {
  const counts = new Map<string, { all: number; hits: number }>();
  for (const { features, counters } of programs)
    for (const feature of new Set(features.flatMap(prerequisites))) {
      const { all = 0, hits = 0 } = counts.get(feature) ?? {};
      counts.set(feature, { all: all + 1, hits: hits + Number(hasRun(counters, counter)) });
    }
  const share =
    programs.filter(({ counters }) => hasRun(counters, counter)).length / programs.length;
  // The 3 keeps a feature that few programs have from winning by luck.
  const shareWith = ({ all, hits }: { all: number; hits: number }): number => hits / (all + 3);
  return [...counts]
    .filter(
      ([, count]) =>
        count.hits >= FOCUS.leastPrograms && shareWith(count) > share * FOCUS.leastGain,
    )
    .sort(([, a], [, b]) => shareWith(b) - shareWith(a))
    .map(([feature]) => feature as Feature);
}
