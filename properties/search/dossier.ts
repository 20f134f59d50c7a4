/** What one batch knows and has found, shared by its examiners. */
import { type Change, RUNAWAY } from '../../oracle/difference.ts';
import { failureOf, type Trace } from '../../oracle/trace.ts';
import {
  covers,
  isCommonSymptom,
  isFault,
  mayExplain,
  type Shrunk,
  type Signature,
  signatureOf,
} from '../finding.ts';
import { type RunOptions, TIME_LIMIT } from './judge.ts';
import { MAX_STOPS } from './lanes.ts';

/** What a batch passes on to the later ones of its lane. */
type Lesson = Signature & { isFalseLead?: boolean };

export interface Outcomes {
  /** How often, so far, this part of the search has had to stop a program from outside. */
  stops: number;
  findings: Shrunk[];
  /** Of the findings, and of the other forms in which known ones showed. None need be shrunk again. */
  learnt: Lesson[];
  /** What showed, be it known or new. */
  seen: Signature[];
}

export class Dossier {
  readonly property: string;
  readonly known: Signature[];
  readonly outcomes: Outcomes;
  private readonly falseLeads: Lesson[];
  private readonly bail: boolean;
  private readonly onFinding: (finding: Shrunk) => void;

  constructor(
    batch: { property: string; known: Lesson[]; stops: number; bail: boolean },
    onFinding: (finding: Shrunk) => void,
  ) {
    this.property = batch.property;
    this.known = batch.known.filter(({ isFalseLead }) => !isFalseLead);
    this.falseLeads = batch.known.filter(({ isFalseLead }) => isFalseLead);
    this.outcomes = { stops: batch.stops, findings: [], learnt: [], seen: [] };
    this.bail = batch.bail;
    this.onFinding = onFinding;
  }

  get hasBailed(): boolean {
    return this.bail && this.outcomes.findings.some(isFault);
  }

  get mustStop(): boolean {
    return this.outcomes.stops >= MAX_STOPS || this.hasBailed;
  }

  /** For the candidate. The first run of a batch may be a cold one, and must not be taken for a hang. */
  limits(isFirst: boolean): RunOptions {
    if (!this.known.some(({ kind }) => kind === RUNAWAY)) return { isRoutine: true };
    return { timeLimit: isFirst ? TIME_LIMIT.normal : TIME_LIMIT.hurried };
  }

  noteStop(trace: Trace): void {
    if (failureOf(trace)?.stopped) this.outcomes.stops++;
  }

  explanationOf(kind: string, features: string[], change?: Change): Signature | undefined {
    return this.known.find(
      (each) =>
        each.shows !== 'after earlier scenarios' &&
        mayExplain(each, { kind, features, change, shows: each.shows }),
    );
  }

  /** For a history that has been cut down to what it needs. */
  causeOf(lead: Signature): Signature | undefined {
    return isCommonSymptom(lead.kind)
      ? this.known.find((each) => covers(each, lead))
      : this.explanationOf(lead.kind, lead.features);
  }

  /** Whether to judge this difference again could tell anything that the batch has not learnt. */
  isOldNews(kind: string, features: string[]): boolean {
    const cause = this.explanationOf(kind, features);
    return !!cause && this.outcomes.seen.includes(cause);
  }

  noteSeen(cause: Signature): void {
    if (!this.outcomes.seen.includes(cause)) this.outcomes.seen.push(cause);
  }

  /** A history that seemed to need these features was shrunk, and turned out to need fewer. */
  noteFalseLead(signature: Signature): void {
    const lead = { ...signature, isFalseLead: true };
    this.falseLeads.push(lead);
    this.outcomes.learnt.push(lead);
  }

  /** One false lead may be a slide to a commoner fault, so each gets a second try. */
  isFalseLead(signature: Signature): boolean {
    return this.falseLeads.filter((each) => covers(each, signature)).length >= 2;
  }

  learn(finding: Shrunk): Signature {
    const isNews = !this.known.some((each) => covers(each, finding));
    const signature = signatureOf(finding);
    this.known.push(signature);
    this.outcomes.learnt.push(signature);
    if (isNews) {
      this.outcomes.findings.push(finding);
      this.onFinding(finding);
    }
    return signature;
  }
}
