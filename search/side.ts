/** The implementations that a search runs programs on. */
import type { ExportName } from '../impl/loader/adapter.ts';
import type { Bundle } from '../impl/loader/bundle.ts';
import type { Runner } from '../oracle/runner.ts';
import { FEATURES, type Feature } from '../properties/features.ts';
import { type Survey, survey } from './survey.ts';

export class Side {
  readonly bundle: Bundle;
  readonly runner: Runner;
  readonly exported: ExportName[];
  private readonly known: Survey = {};

  constructor(bundle: Bundle, runner: Runner, exported: ExportName[]) {
    this.bundle = bundle;
    this.runner = runner;
    this.exported = exported;
  }

  /** Each probe is run once. */
  survey(features: readonly Feature[]): Promise<Survey> {
    return survey(this.runner, this.exported, features, this.known);
  }

  async working(features: readonly Feature[]): Promise<Feature[]> {
    const standings = await this.survey(features);
    return features.filter((name) => standings[name]?.status === 'works');
  }

  /** A name from a later release, in a stored file, tells nothing. */
  async has(features: readonly string[]): Promise<boolean> {
    const asked = features.filter((name) => name in FEATURES) as Feature[];
    return (await this.working(asked)).length === asked.length;
  }
}

/** In the oracle's place, for a case that says itself what must hold: a side that does just that. */
export const MODEL: Side = Object.assign(
  new Side(
    { name: 'the case', code: '', sourceMap: '', inputs: [] },
    { run: async () => ({ events: [], steps: Number.MAX_SAFE_INTEGER, missing: [], judged: [] }) },
    [],
  ),
  { has: async () => true },
);

export interface Sides<Each = Side> {
  candidate: Each;
  oracle: Each;
  /** With one, the candidate is compared with that, and the oracle says which way it went. */
  previous?: Each;
}
