/** A worker's unit of work: a few scenarios of one property, on fresh copies of both sides. */
import { type Difference, RUNAWAY } from '../../oracle/difference.ts';
import { failureOf } from '../../oracle/trace.ts';
import { FEATURE_NAMES, type Feature } from '../features.ts';
import { covers, type Shrunk, type Signature, signatureOf } from '../finding.ts';
import { sample, scenarios } from '../generate/scenarios.ts';
import {
  featuresOf,
  upToStep,
  withoutFeature,
  withoutUnusedComponents,
} from '../language/needs.ts';
import { part, type Term, withSteps } from '../language/term.ts';
import { findProperty, type Property } from '../properties.ts';
import { Investigation } from './investigate.ts';
import { type Contestants, Judge, TIME_LIMIT, type Verdict } from './judge.ts';
import { BATCH_SIZE, MAX_STOPS } from './lanes.ts';

export interface Batch {
  property: string;
  seed: number;
  count: number;
  available: Feature[];
  /** Found before. These are noted when they show, but not shrunk again. */
  known: Signature[];
  /** How often, so far, this part of the search has had to stop a program from outside. */
  stops: number;
  bail: boolean;
  /** In `Date.now()` terms. No scenario but the first starts after it. */
  deadline: number;
}

/** A batch that stands alone, with every feature and nothing known. */
export function loneBatch(property: string, seed: number, changes?: Partial<Batch>): Batch {
  const limits = { count: BATCH_SIZE, bail: false, deadline: Number.MAX_VALUE };
  return { property, seed, available: FEATURE_NAMES, known: [], stops: 0, ...limits, ...changes };
}

export interface BatchResult {
  runs: number;
  discarded: number;
  /** The discarded scenarios, counted by reason. */
  discards: Record<string, number>;
  stops: number;
  findings: Shrunk[];
  /** Of the findings, and of the other forms in which known ones showed. None need be shrunk again. */
  learnt: Signature[];
  /** What showed, be it known or new. */
  seen: Signature[];
}

/** How often a scenario is run again without what a known finding needs, to see what that hid. */
const DETOURS = 2;

export class BatchSearch {
  private readonly batch: Batch;
  private readonly property: Property;
  private readonly judge: Judge;
  private readonly onFinding: (finding: Shrunk) => void;
  private readonly known: Signature[];
  private readonly result: BatchResult;
  /** What has run on the current copy of the candidate. Empty: the next run takes a fresh one. */
  private history: Term[] = [];

  constructor(batch: Batch, contestants: Contestants, onFinding: (finding: Shrunk) => void) {
    this.batch = batch;
    this.property = findProperty(batch.property) as Property;
    this.judge = new Judge(contestants, this.property.facets);
    this.onFinding = onFinding;
    this.known = [...batch.known];
    this.result = {
      runs: 0,
      discarded: 0,
      discards: {},
      stops: batch.stops,
      findings: [],
      learnt: [],
      seen: [],
    };
  }

  async run(): Promise<BatchResult> {
    const { available, seed, count, deadline } = this.batch;
    for (const [index, scenario] of sample(
      scenarios(this.property, available),
      seed,
      count,
    ).entries()) {
      if (this.mustStop || (index > 0 && Date.now() > deadline)) break;
      await this.examine(this.avoidHangs(scenario), index);
    }
    return this.result;
  }

  private get mustStop(): boolean {
    return this.result.stops >= MAX_STOPS || (this.batch.bail && this.result.findings.length > 0);
  }

  private avoidHangs(scenario: Term): Term {
    if (this.result.stops === 0) return scenario;
    const needs = this.known.flatMap(({ kind, features }) =>
      kind === RUNAWAY ? features.slice(0, 1) : [],
    );
    return needs.reduce(withoutFeature, scenario);
  }

  private async examine(original: Term, index: number): Promise<void> {
    let scenario = original;
    for (let detour = 0; detour <= DETOURS && !this.mustStop; detour++) {
      const verdict = await this.hear(scenario, index === 0 && detour === 0);
      if (detour === 0) this.count(verdict);
      if (typeof verdict === 'string') return;
      const last = verdict.differences.at(-1);
      if (!last) return;
      const cause = await this.explainAll(scenario, verdict);
      if (!cause || last.harmless) return;
      scenario = steerAway(scenario, cause, last, index + detour);
    }
  }

  private count(verdict: Verdict | string): void {
    const { result } = this;
    if (typeof verdict !== 'string') result.runs++;
    else {
      result.discarded++;
      result.discards[verdict] = (result.discards[verdict] ?? 0) + 1;
    }
  }

  /** Returns the reason if the scenario is discarded. */
  private async hear(scenario: Term, isFirst: boolean): Promise<Verdict | string> {
    const mayHang = this.known.some(({ kind }) => kind === RUNAWAY);
    // The first run of a batch may be a cold one, and must not be taken for a hang.
    const timeLimit = isFirst ? TIME_LIMIT.normal : TIME_LIMIT.hurried;
    const limits = mayHang ? { timeLimit } : { isRoutine: true };
    const trial = await this.judge.prepare(scenario, undefined, {
      fresh: isFirst ? 'copy' : undefined,
      isRoutine: true,
    });
    if (failureOf(trial.expected)?.stopped) this.result.stops++;
    if (trial.discard) return trial.discard;

    // Once state is known to leak, each scenario gets a fresh copy, so that other faults can show.
    if (this.known.some(({ shows }) => shows === 'after earlier scenarios')) this.history = [];
    const verdict = await this.judge.hear(trial, {
      fresh: this.history.length > 0 ? undefined : 'copy',
      ...limits,
    });
    if (failureOf(verdict.actual)?.stopped) this.result.stops++;
    if (verdict.differences.length === 0) this.remember(scenario, verdict);
    return verdict;
  }

  private remember(scenario: Term, { actual }: Verdict): void {
    this.history = failureOf(actual) ? [] : [...this.history, scenario];
  }

  /** Returns the finding that explains the last difference. */
  private async explainAll(scenario: Term, verdict: Verdict): Promise<Signature | undefined> {
    const { history } = this;
    this.remember(scenario, verdict);
    let cause: Signature | undefined;
    for (const { kind, step } of verdict.differences) {
      const features = featuresOf(upToStep(scenario, step));
      cause = this.known.find(
        (each) =>
          each.shows !== 'after earlier scenarios' &&
          covers(each, { kind, features, shows: each.shows }),
      );
      cause ??= await this.investigate(kind, scenario, verdict, history);
      if (cause && !this.result.seen.includes(cause)) this.result.seen.push(cause);
      if (this.batch.bail && this.result.findings.length > 0) break;
    }
    return cause;
  }

  private async investigate(
    kind: string,
    scenario: Term,
    verdict: Verdict,
    history: Term[],
  ): Promise<Signature | undefined> {
    const finding = await new Investigation(this.judge, kind).conclude(
      this.property.name,
      scenario,
      verdict,
      history,
    );
    this.history = [];
    if (!finding) return undefined;
    const isNews = !this.known.some((each) => covers(each, finding));
    const signature = signatureOf(finding);
    this.known.push(signature);
    this.result.learnt.push(signature);
    if (isNews) {
      this.result.findings.push(finding);
      this.onFinding(finding);
    }
    return signature;
  }
}

/** Takes away one thing that the known finding needs or, turn about, the step in which it showed. */
function steerAway(
  scenario: Term,
  { features }: Signature,
  { step }: Difference,
  turn: number,
): Term {
  const feature = features[turn % (features.length + 1)];
  if (feature) return withoutFeature(scenario, feature);
  return withoutUnusedComponents(
    withSteps(scenario, part(scenario, 1).parts.toSpliced(step - 1, 1)),
  );
}
