/** Two loaded implementations, and the jobs that the workers can do with the pair. */
import type { Diagnosis } from '../explain/diagnose.ts';
import type { RuleCase, RuleOutcome } from '../explain/try-rules.ts';
import type { Shrunk } from '../finding.ts';
import type { Batch, BatchResult } from './batch.ts';
import type { CompiledCase, Outcome, Rerunning } from './rerun.ts';
import type { Pair, Side, Workers } from './workers.ts';

/** `Contestants`, with a side's file in the place of each runner. */
export interface Setup extends Pair<string> {
  mayFindNodes: boolean;
  peer?: string;
  arbiter?: { file: string; features: string[] };
}

export class Match {
  readonly workers: Workers;
  readonly sides: Pair<Side>;
  readonly setup: Setup;

  /** With an arbiter, `oracle` is the candidate's previous build. */
  constructor(workers: Workers, sides: Pair<Side>, arbiter?: Setup['arbiter']) {
    const { candidate, oracle } = sides;
    this.workers = workers;
    this.sides = sides;
    this.setup = {
      candidate: candidate.file,
      oracle: oracle.file,
      mayFindNodes: [candidate, oracle].every(({ exported }) => exported.includes('findDOMNode')),
      peer: arbiter || !oracle.bundle.react ? oracle.bundle.name : undefined,
      arbiter,
    };
  }

  search(batch: Batch, onFinding: (finding: Shrunk) => void): Promise<BatchResult> {
    return this.workers.call('search', [this.setup, batch], onFinding);
  }

  rerun(program: CompiledCase, how: Rerunning = { fresh: 'copy' }): Promise<Outcome> {
    return this.workers.call('rerun', [this.setup, program, how]);
  }

  tryRules(rules: RuleCase[]): Promise<RuleOutcome[]> {
    return this.workers.call('tryRules', [this.setup, rules]);
  }

  /** Null if the case does not show its difference this time. */
  diagnose(program: CompiledCase, panel: Side[]): Promise<Diagnosis | null> {
    const files = panel.map(({ bundle, file }) => [bundle.name, file]);
    return this.workers.call('diagnose', [this.setup, program, files]);
  }
}
