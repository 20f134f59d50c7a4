/** A process that builds the corpus once, and then tries mutants on it. */
import workerpool from 'workerpool';
import { isInputError } from '../../impl/loader/input-error.ts';
import { loadPageScript } from '../../oracle/runner.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import { Investigation } from '../../properties/search/investigate.ts';
import { Judge } from '../../properties/search/judge.ts';
import { BATCH_SIZE } from '../../properties/search/lanes.ts';
import { findBranches } from './branches.ts';
import { buildCorpus, type Entry } from './corpus.ts';
import { type Mutant, mutate } from './mutants.ts';
import { loadReactSource } from './react-source.ts';

export interface Fate {
  /** How many scenarios of the search it took; absent if the mutant survived. */
  killedAfter?: number;
  /** Of the shrunk case; absent if the mutant does not even load. */
  lines?: number;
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
const SETS_UP_ONCE = /EventEmitter|EventListener|SimpleEventPlugin|SyntheticEvent|ReactUpdates|Transaction|BatchingStrategy/;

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

async function hunt(seed: number, mutant: Mutant): Promise<Fate> {
  const entries = reaching(await corpusFor(seed), mutant);
  const reachedBy = entries.length;
  const bundle = mutate(source.bundle, mutant);
  const candidate = new Sandbox(bundle, pageScript);
  try {
    candidate.inspect();
  } catch (error) {
    if (isInputError(error)) return { killedAfter: 0, reachedBy };
    throw error;
  }
  let history: Entry[] = [];
  for (const entry of entries) {
    if (batchOf(history[0]) !== batchOf(entry)) history = [];
    const judge = new Judge({ oracle, candidate, bundle, mayFindNodes: true }, entry.property.facets);
    const verdict = await judge.hear(entry, { fresh: history.length > 0 ? undefined : 'copy' });
    const [difference] = verdict.differences;
    const earlier = history.map(({ scenario }) => scenario);
    const finding = difference && (await new Investigation(judge, difference.kind).conclude(entry.property.name, entry.scenario, verdict, earlier));
    if (finding) return { killedAfter: entry.number, lines: finding.source.trimEnd().split('\n').length, reachedBy };
    history.push(entry);
  }
  return { reachedBy };
}

workerpool.worker({ coverage, hunt });
