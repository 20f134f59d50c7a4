/** A process that builds one corpus, and then tries mutants on it. */
import workerpool from 'workerpool';
import { Corpus, type CorpusOptions } from './corpus.ts';
import { Hunt, type Kill } from './hunt.ts';
import type { Mutant } from './mutants.ts';

export interface Fate {
  kill: Kill | null;
  /** How many scenarios run the mutated code. */
  reachedBy: number;
}

export interface Order extends CorpusOptions {
  shrinks: boolean;
}

/** Most mutants die early. Each is tried alone on the first so many scenarios that reach it. */
const TRIED_ALONE = 60;

let built: Promise<Corpus> | undefined;

function corpusFor(order: Order): Promise<Corpus> {
  built ??= Corpus.build(order);
  return built;
}

async function coverage(order: Order): Promise<number[]> {
  return (await corpusFor(order)).coverage();
}

async function hunt(order: Order, mutant: Mutant): Promise<Fate> {
  const corpus = await corpusFor(order);
  const entries = corpus.reaching(mutant);
  const kill = await new Hunt(corpus, order.shrinks).alone(mutant, entries.slice(0, TRIED_ALONE));
  return { reachedBy: entries.length, kill };
}

async function huntTogether(order: Order, mutants: Mutant[]): Promise<Record<string, Kill>> {
  return new Hunt(await corpusFor(order), order.shrinks).together(mutants);
}

workerpool.worker({ coverage, hunt, huntTogether });
