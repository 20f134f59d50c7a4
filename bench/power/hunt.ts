/** Tries mutants on a corpus, alone and in groups. */
import { isInputError } from '../../impl/loader/input-error.ts';
import type { Difference } from '../../oracle/difference.ts';
import { judgeFor } from '../../oracle/judges/index.ts';
import type { Judge, Verdict } from '../../oracle/judges/judge.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Sides } from '../../oracle/side.ts';
import { failureOf } from '../../oracle/trace.ts';
import { pursue } from '../../search/pursue.ts';
import { ProbedSide } from '../../search/side.ts';
import { batchOf, type Corpus, type Entry } from './corpus.ts';
import { type Mutant, mutate } from './mutants.ts';

export interface Kill {
  /** How many scenarios of the search it took. */
  after: number;
  /** Of the shrunk case, if it was shrunk. */
  lines?: number;
}

/** A copy of React with some mutations, which takes a fresh copy at each batch as the search does. */
class Suspect {
  readonly mutants: Mutant[];
  /** What has run on the present copy. */
  history: Entry[] = [];
  private readonly sandbox: Sandbox;
  private readonly sides: Sides;

  constructor({ react, oracle, pageScript, exported }: Corpus, mutants: Mutant[]) {
    const bundle = mutate(react, mutants);
    this.mutants = mutants;
    this.sandbox = new Sandbox(bundle, pageScript);
    this.sides = {
      oracle: new ProbedSide(react, oracle, exported),
      candidate: new ProbedSide(bundle, this.sandbox, exported),
    };
  }

  async loads(): Promise<boolean> {
    try {
      return (await this.sandbox.inspect()).length > 0;
    } catch (error) {
      if (isInputError(error)) return false;
      throw error;
    }
  }

  /** Returns the verdict if it has a difference. */
  async try(entry: Entry): Promise<Verdict | undefined> {
    if (batchOf(this.history[0]) !== batchOf(entry)) this.history = [];
    const fresh = this.history.push(entry) === 1 ? 'copy' : undefined;
    const verdict = await this.judge(entry).judgeAgainst(entry.expected, entry.program, { fresh });
    return verdict.differences.length > 0 ? verdict : undefined;
  }

  /** On a fresh copy. */
  async differsOn(story: Entry[]): Promise<boolean> {
    this.history = [];
    for (const entry of story) if (await this.try(entry)) return true;
    return false;
  }

  /** Confirms the difference of the last try. A hang is not shrunk, which would take many seconds. */
  async convict(entry: Entry, verdict: Verdict, shrinks: boolean): Promise<Kill | null> {
    const { number: after, property, program, language } = entry;
    if (!shrinks || failureOf(verdict.actual)?.stopped)
      return (await this.differsOn([...this.history])) ? { after } : null;
    const shown = { ...verdict, difference: verdict.differences[0] as Difference };
    const earlier = this.history
      .slice(0, language.hasCoarseMoves ? 0 : -1)
      .map((each) => each.program);
    const context = { property: property.name, language, judge: this.judge(entry) };
    const finding = await pursue(context, { ...shown, program, earlier });
    return finding ? { after, lines: finding.source.trimEnd().split('\n').length } : null;
  }

  private judge({ property }: Entry): Judge {
    return judgeFor(property.judge, this.sides, property.traceParts);
  }
}

export class Hunt {
  private readonly corpus: Corpus;
  private readonly shrinks: boolean;

  constructor(corpus: Corpus, shrinks: boolean) {
    this.corpus = corpus;
    this.shrinks = shrinks;
  }

  async alone(mutant: Mutant, entries: Entry[]): Promise<Kill | null> {
    const suspect = new Suspect(this.corpus, [mutant]);
    if (!(await suspect.loads())) return { after: 0 };
    for (const entry of entries) {
      const verdict = await suspect.try(entry);
      const kill = verdict && (await suspect.convict(entry, verdict, this.shrinks));
      if (!kill) continue;
      await this.assertFair(entry);
      return kill;
    }
    return null;
  }

  /** A scenario on which React itself differs from its recorded trace would kill every mutant. */
  private async assertFair(entry: Entry): Promise<void> {
    if (await new Suspect(this.corpus, []).differsOn([entry]))
      throw new Error(
        `React differs from its own trace on scenario ${entry.number}, so state leaks from an earlier one. Reset it in the sandbox.\n${entry.program.code}`,
      );
  }

  /**
   * The mutants share a copy of React, to save a pass over the corpus for each. A kill still takes
   * a mutant that fails alone, so sharing could only ever lose a kill, never add one.
   */
  async together(mutants: Mutant[]): Promise<Record<string, Kill>> {
    const { corpus } = this;
    const reach = new Map(mutants.map((each) => [each, new Set(corpus.reaching(each))]));
    const kills: Record<string, Kill> = {};
    let groups = [new Suspect(corpus, mutants)];
    for (const entry of corpus.entries) {
      const next: Suspect[] = [];
      for (const group of groups) {
        const isReached = group.mutants.some((each) => reach.get(each)?.has(entry));
        if (!isReached || !(await group.try(entry))) next.push(group);
        else {
          const { history } = group;
          const story = (await group.differsOn([entry])) ? [entry] : history;
          next.push(...(await this.sift(group.mutants, story, kills)));
        }
      }
      groups = next;
    }
    return kills;
  }

  /** Halves a group to find the culprits, and returns the rest. Those that fail only together stay apart. */
  private async sift(
    mutants: Mutant[],
    story: Entry[],
    kills: Record<string, Kill>,
  ): Promise<Suspect[]> {
    const [first] = mutants;
    if (first && mutants.length === 1) {
      const kill = await this.alone(first, story);
      if (kill) kills[first.id] = kill;
      return kill ? [] : [new Suspect(this.corpus, mutants)];
    }
    const middle = mutants.length >> 1;
    const groups: Suspect[] = [];
    for (const half of [mutants.slice(0, middle), mutants.slice(middle)]) {
      const suspect = new Suspect(this.corpus, half);
      groups.push(
        ...((await suspect.differsOn(story)) ? await this.sift(half, story, kills) : [suspect]),
      );
    }
    return this.reunite(groups, story);
  }

  private async reunite(groups: Suspect[], story: Entry[]): Promise<Suspect[]> {
    const [first, ...others] = groups;
    if (!first) return [];
    const joined = [first];
    for (const other of others) {
      const both = new Suspect(this.corpus, [...(joined[0] as Suspect).mutants, ...other.mutants]);
      if (await both.differsOn(story)) joined.push(other);
      else joined[0] = both;
    }
    return joined;
  }
}
