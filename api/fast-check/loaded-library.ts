/** The part of `reconform/fast-check` that runs programs. It lives in the outside process. */
import type { Sides } from '../../oracle/side.ts';
import type { Trace } from '../../oracle/trace.ts';
import { FEATURE_NAMES } from '../../properties/features.ts';
import { PROPERTIES } from '../../properties/properties.ts';
import { Terminal } from '../../reports/terminal.ts';
import type { Case } from '../../search/replay.ts';
import { WorkerPool } from '../../search/workers/pool.ts';
import { pairUp } from '../check/pairings.ts';
import type { Scope } from '../check/scope.ts';
import { worded } from '../report/found.ts';
import { type Driven, defaultOracleOf, loadSides, type Names, peerOf } from '../sides.ts';

export type Judgement = { difference?: string; unjudged?: string };

export class LoadedLibrary {
  private pool!: WorkerPool;
  private names!: Names;
  private sides!: Sides<Driven>;

  /** Returns what each side can do. */
  async load(impl: string, oracle?: string): Promise<Scope['sides']> {
    this.pool = new WorkerPool(1);
    this.names = { impl, oracle: oracle ?? (await defaultOracleOf(impl)) };
    this.sides = await loadSides(this.pool, this.names);
    return (await pairUp(this.pool, this.sides, PROPERTIES, FEATURE_NAMES)).withOracle.scope.sides;
  }

  async judge(program: Case): Promise<Judgement> {
    const { sides } = this;
    const { evidence, unjudged } = await this.pool.perform('judgeDrawn', sides, [program]);
    if (!evidence) return { unjudged };
    const parties = { ...this.names, react: sides.oracle.bundle.react || null };
    const terminal = new Terminal(false, process.platform);
    return { difference: terminal.difference(worded(evidence, peerOf(sides)), parties) };
  }

  trace(program: Case): Promise<Trace> {
    return this.pool.perform('traceDrawn', this.sides, [program]);
  }
}
