/** Finds the assertion to print by trying each: it must fail on the library, and hold on the other side. */
import type { Bundle } from '../../impl/loader/bundle.ts';
import { type Assertion, readingOf } from '../../reports/repro/assertion.ts';
import type { CaseToPlay } from '../../reports/repro/program.ts';
import { Code } from '../../reports/repro/syntax.ts';
import type { Evidence } from '../../search/finding.ts';
import { type Check, type Proposal, withoutRecording } from './checks/check.ts';
import { checksFor } from './checks/index.ts';
import { literalOf } from './literal.ts';
import { realTimers, virtualTimers } from './timers.ts';
import { playOn, type Read, type Trial, UNREADABLE } from './trial.ts';

export interface Subject {
  /** The case, up to the step that differs. */
  toPlay: CaseToPlay;
  evidence: Evidence;
  library: Bundle;
  /** What the expected values are read from, unless the case states them. */
  other?: Bundle;
}

export interface Choice {
  toPlay: CaseToPlay;
  assertion: Assertion;
  /** What the assertion read on the library, as code. */
  found?: string;
}

export async function choose(subject: Subject): Promise<Choice | undefined> {
  for (const check of checksFor(new Code(subject.toPlay.source), subject.evidence)) {
    const choice = await tryCheck(subject, check, withCheck(subject.toPlay, check));
    if (choice) return choice;
  }
  return undefined;
}

export function withCheck(
  toPlay: CaseToPlay,
  { propose: _, keepsLogs, ...additions }: Check,
): CaseToPlay {
  const source = withoutRecording(additions.source ?? toPlay.source, keepsLogs);
  return { ...toPlay, ...additions, source };
}

async function tryCheck(
  subject: Subject,
  check: Check,
  toPlay: CaseToPlay,
): Promise<Choice | undefined> {
  const trials: Trial[] = [];
  try {
    for (const side of [subject.library, subject.other])
      if (side) trials.push(await playOn(side, toPlay, virtualTimers()));
    const [actual, expected] = trials as [Trial, Trial?];
    // An error that is not the fault must neither end the test nor fail it.
    const throws = trials.some(({ hasStopped }) => hasStopped) || expected?.hasErrors;
    if (throws && !toPlay.catchesErrors)
      return await tryCheck(subject, check, { ...toPlay, catchesErrors: true });
    if (trials.some(({ hasStopped }) => hasStopped)) return undefined;
    for (const proposal of check.propose({
      actual: actual.read,
      expected: (expected ?? actual).read,
    })) {
      const assertion = completed(proposal, expected?.read);
      if (!assertion || (expected && judge(assertion, expected.read).holds !== true)) continue;
      const { holds, found } = judge(assertion, actual.read);
      if (holds === false) return { toPlay, assertion, found };
    }
    return undefined;
  } finally {
    for (const trial of trials) trial.close();
  }
}

function completed(proposal: Proposal, read: Read | undefined): Assertion | undefined {
  const expected = proposal.expected ?? (read && literalOf(read(proposal.actual)));
  return expected === undefined ? undefined : { matcher: 'equals', ...proposal, expected };
}

/** `holds` is undefined if the assertion cannot be read, or reads what is not plain data. */
function judge(assertion: Assertion, read: Read): { holds?: boolean; found?: string } {
  const [actual, expected] = [readingOf(assertion), assertion.expected].map((each) =>
    read(`(${each})`),
  );
  const found = literalOf(actual);
  if (found === undefined || expected === UNREADABLE) return {};
  if (assertion.matcher === 'lacks') return { found, holds: ![actual].flat().includes(expected) };
  if (assertion.matcher === 'is below') return { found, holds: Number(actual) < Number(expected) };
  return { found, holds: found === literalOf(expected) };
}

export async function showsOnRealTimers(
  library: Bundle,
  { toPlay, assertion }: Choice,
): Promise<boolean> {
  const trial = await playOn(library, toPlay, realTimers());
  const { holds } = judge(assertion, trial.read);
  trial.close();
  return holds === false;
}
