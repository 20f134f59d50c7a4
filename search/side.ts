/** A side that learns by its probes which features it has. */
import type { ExportName } from '../impl/loader/adapter.ts';
import type { Bundle } from '../impl/loader/bundle.ts';
import type { Runner } from '../oracle/runner.ts';
import type { Side } from '../oracle/side.ts';
import { FEATURES, type Feature } from '../properties/features.ts';
import { type Survey, survey } from './survey.ts';

export class ProbedSide implements Side {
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

  /** A stored file may name features that this release does not know. Those are ignored. */
  async has(features: readonly string[]): Promise<boolean> {
    const asked = features.filter((name) => name in FEATURES) as Feature[];
    return (await this.working(asked)).length === asked.length;
  }
}
