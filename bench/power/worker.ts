/** A process that builds the corpus once, and then tries mutants on it. */
import workerpool from 'workerpool';
import { isInputError } from '../../impl/loader/input-error.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Shrunk } from '../../properties/finding.ts';
import { Investigation } from '../../properties/search/investigate.ts';
import { type Contestants, Judge } from '../../properties/search/judge.ts';
import { BATCH_SIZE } from '../../properties/search/lanes.ts';
import { findBranches } from './branches.ts';
import { buildCorpus, type Entry } from './corpus.ts';
import { type Mutant, mutate } from './mutants.ts';
import { loadReactSource } from './react-source.ts';

export interface Kill {
  /** How many scenarios of the search it took. */
  after: number;
  /** Of the shrunk case; absent if the mutant does not even load. */
  lines?: number;
}

export interface Fate {
  kill: Kill | null;
  /** How many scenarios run the mutated code. */
  reachedBy: number;
}

const source = await loadReactSource();
const branches = findBranches(source);
const pageScript = await loadPageScript();
const oracle = new Sandbox(source.bundle, pageScript);
let corpus: Promise<Entry[]> | undefined;

function corpusFor(seed: number): Promise<Entry[]> {
  corpus ??= buildCorpus(source.bundle, branches, pageScript, seed);
  return corpus;
}

/** By branch, how many scenarios take it. */
async function coverage(seed: number): Promise<number[]> {
  const entries = await corpusFor(seed);
  return branches.map((_, index) => entries.filter(({ taken }) => taken[index]).length);
}

const batchOf = (entry?: Entry): number => Math.ceil((entry?.number ?? 0) / BATCH_SIZE);

/** What these modules do once, such as adding a listener, bears on the rest of the batch. */
const SETS_UP_ONCE =
  /EventEmitter|EventListener|SimpleEventPlugin|SyntheticEvent|ReactUpdates|Transaction|BatchingStrategy/;

/** A scenario that never enters the innermost branch around a mutation cannot be changed by it. */
function reaching(entries: Entry[], { start, end, module }: Mutant): Entry[] {
  const around = branches.filter((branch) => branch.start <= start && end <= branch.end);
  const innermost = around.reduce((a, b) => (b.end - b.start < a.end - a.start ? b : a));
  const index = branches.indexOf(innermost);
  const direct = entries.filter(({ taken }) => taken[index]);
  if (!SETS_UP_ONCE.test(module)) return direct;
  const batches = new Set(direct.map(batchOf));
  return entries.filter((entry) => batches.has(batchOf(entry)));
}

/** A copy of React with some mutations, which takes a fresh copy at each batch as the search does. */
class Suspect {
  private readonly contestants: Contestants & { candidate: Sandbox };
  private history: Entry[] = [];

  constructor(mutants: Mutant[]) {
    const bundle = mutate(source.bundle, mutants);
    this.contestants = {
      oracle,
      candidate: new Sandbox(bundle, pageScript),
      bundle,
      mayFindNodes: true,
    };
  }

  async loads(): Promise<boolean> {
    try {
      return (await this.contestants.candidate.inspect()).length > 0;
    } catch (error) {
      if (isInputError(error)) return false;
      throw error;
    }
  }

  /** If the entry shows a difference, returns a call that confirms and shrinks it. */
  async try(entry: Entry): Promise<(() => Promise<Shrunk | null>) | undefined> {
    if (batchOf(this.history[0]) !== batchOf(entry)) this.history = [];
    const earlier = this.history.map(({ scenario }) => scenario);
    const judge = new Judge(this.contestants, entry.property.facets);
    const verdict = await judge.hear(entry, { fresh: earlier.length > 0 ? undefined : 'copy' });
    this.history.push(entry);
    const [difference] = verdict.differences;
    return (
      difference &&
      (() =>
        new Investigation(judge, difference.kind).conclude(
          entry.property.name,
          entry.scenario,
          verdict,
          earlier,
        ))
    );
  }
}

async function huntAlone(mutant: Mutant, entries: Entry[]): Promise<Kill | null> {
  const suspect = new Suspect([mutant]);
  if (!(await suspect.loads())) return { after: 0 };
  for (const entry of entries) {
    const finding = await (await suspect.try(entry))?.();
    if (finding) return { after: entry.number, lines: finding.source.trimEnd().split('\n').length };
  }
  return null;
}

/** Most mutants die early. Each is tried alone on the first so many scenarios that reach it. */
const TRIED_ALONE = 200;

async function hunt(seed: number, mutant: Mutant): Promise<Fate> {
  const entries = reaching(await corpusFor(seed), mutant);
  return {
    reachedBy: entries.length,
    kill: await huntAlone(mutant, entries.slice(0, TRIED_ALONE)),
  };
}

/**
 * The rest share one copy of React, to save a pass over the corpus for each. A kill still takes a
 * mutant that fails alone, so sharing could only ever lose a kill, never add one.
 */
async function huntTogether(seed: number, mutants: Mutant[]): Promise<Record<string, Kill>> {
  const entries = await corpusFor(seed);
  const alive = new Map(mutants.map((mutant) => [mutant, new Set(reaching(entries, mutant))]));
  const kills: Record<string, Kill> = {};
  let together = new Suspect(mutants);
  for (const entry of entries) {
    const reached = [...alive].filter(([, reach]) => reach.has(entry));
    if (reached.length === 0 || !(await together.try(entry))) continue;
    for (const [mutant] of reached) {
      const kill = await huntAlone(mutant, [entry]);
      if (kill && alive.delete(mutant)) kills[mutant.id] = kill;
    }
    together = new Suspect([...alive.keys()]);
  }
  return kills;
}

workerpool.worker({ coverage, hunt, huntTogether });
