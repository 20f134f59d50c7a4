/** Reads the counters of a counted build. A run's counters are a text, with a digit for each. */
import type { Bundle } from '../loader/bundle.ts';

/** The global in which a counted build has its counters. */
export const COUNTERS = 'reconformCounters';

/** The bits of a counter. */
export const RAN = { inProgram: 1, onLoad: 2 };

/** Returns what has run since the last call. What ran as the library loaded stays set. */
export function takeCounters(counters: Uint8Array): string {
  const taken = counters.join('');
  for (const [index, bits] of counters.entries()) counters[index] = bits & RAN.onLoad;
  return taken;
}

export const hasRun = (counters: string, index: number): boolean => counters[index] !== '0';

/** Such code, as a table is, has run for every program. So its counter says nothing about any. */
export const ranOnLoad = (counters: string, index: number): boolean =>
  Number(counters[index]) >= RAN.onLoad;

/** The changed lines that a run has run, by their numbers. */
export function linesRun({ countersOfLines = [] }: Bundle, counters: string): number[] {
  return countersOfLines.flatMap((own, line) => {
    // To define a function is not to run its line.
    const later = own.filter((index) => !ranOnLoad(counters, index));
    return later.length === 0 || later.some((index) => hasRun(counters, index)) ? line : [];
  });
}
