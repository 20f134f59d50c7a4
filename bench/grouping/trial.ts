/** Runs mutants of one React in this process, which is far cheaper than a check of each. */
import type { Finding } from '../../api/index.ts';
import { readPrebuilt } from '../../impl/loader/built-in.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { compare } from '../../oracle/compare.ts';
import { compareLaws } from '../../oracle/compare-laws.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import { failureOf, TRACE_PARTS, type Trace, type TracePart } from '../../oracle/trace.ts';
import { sample } from '../../properties/arbitrary.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import { findProperty, PROPERTIES } from '../../properties/properties.ts';
import { scenarios } from '../../properties/scenarios.ts';
import { featuresOn } from '../../search/fixtures/in-process.ts';

const SCENARIOS_PER_PROPERTY = 12;
const pageScript = await loadPageScript();

interface Program {
  code: string;
  traceParts: TracePart[];
}

export type Screen = (Program & { expected: Trace })[];

const run = (sandbox: Sandbox, { code, traceParts }: Program, fresh?: 'copy'): Promise<Trace> =>
  sandbox.run({ code, traceParts, fresh, mayFindNodes: true, timeLimit: 2000 });

/** A few scenarios of each property, with React's traces. */
export async function makeScreen(react: string, seed: number): Promise<Screen> {
  const oracle = new Sandbox(readPrebuilt(react), pageScript);
  const features = await featuresOn(oracle);
  const screen: Screen = [];
  for (const property of PROPERTIES) {
    const { traceParts, requires } = property;
    if (property.judge || (requires && !features.includes(requires))) continue;
    for (const { code } of sample(
      scenarios(property, { available: features }),
      seed,
      SCENARIOS_PER_PROPERTY,
    )) {
      const program = { code, traceParts };
      const expected = await run(oracle, program);
      if (!failureOf(expected)?.stopped) screen.push({ ...program, expected });
    }
  }
  return screen;
}

/** The share of the screen that a mutant fails. Undefined if it hangs or does not load. */
export async function shareFailed(mutant: Bundle, screen: Screen): Promise<number | undefined> {
  const sandbox = new Sandbox(mutant, pageScript);
  if (!(await sandbox.inspect().catch(() => false))) return undefined;
  let failed = 0;
  for (const program of screen) {
    const actual = await run(sandbox, program);
    if (failureOf(actual)?.stopped) return undefined;
    if (compare(program.expected, actual, program.traceParts).length > 0) failed++;
  }
  return failed / screen.length;
}

/**
 * For each finding of a set, the index of the fault that fails its first case alone, or -1. Of
 * several, it is one that fails it just as the set does.
 */
export async function attribute(
  findings: Finding[],
  react: string,
  set: Bundle,
  faults: Bundle[],
): Promise<number[]> {
  const sandboxes = [readPrebuilt(react), set, ...faults].map(
    (each) => new Sandbox(each, pageScript),
  );
  const culprits: number[] = [];
  for (const { source, property } of findings) {
    const code = compileProgram(source);
    const traceParts = findProperty(property)?.traceParts ?? [...TRACE_PARTS];
    const culprit = await culpritOf({ code, traceParts }, sandboxes);
    culprits.push(culprit ?? (await culpritOf({ code, traceParts: ['laws'] }, sandboxes)) ?? -1);
  }
  return culprits;
}

async function culpritOf(program: Program, sandboxes: Sandbox[]): Promise<number | undefined> {
  const traces: Trace[] = [];
  for (const sandbox of sandboxes) traces.push(await run(sandbox, program, 'copy'));
  const [expected, ofSet, ...alone] = traces as [Trace, Trace, ...Trace[]];
  const differ = (a: Trace, b: Trace): boolean =>
    (program.traceParts.includes('laws') ? compareLaws(a, b) : compare(a, b, program.traceParts))
      .length > 0;
  const failing = alone.filter((trace) => differ(expected, trace));
  const culprit = failing.find((trace) => !differ(ofSet, trace)) ?? failing[0];
  return culprit && alone.indexOf(culprit);
}
