/** What a check can ask of two sides, given what they export and what the user left out. */
import type { ExportName } from '../impl/loader/adapter.ts';
import { InputError } from '../impl/loader/input-error.ts';
import {
  FEATURE_NAMES,
  FEATURES,
  type Feature,
  lackingExports,
  lineage,
} from '../properties/features.ts';
import type { Property } from '../properties/properties.ts';
import type { Report } from './files/report.ts';

export class Scope {
  readonly available: Feature[];
  /** The properties that will be searched. */
  readonly properties: string[];
  readonly unsupported: Report['unsupported'];
  private readonly exported: ExportName[];

  constructor(selected: Property[], without: Feature[], exported: ExportName[]) {
    this.exported = exported;
    const wanted = FEATURE_NAMES.filter(
      (feature) => !without.some((name) => lineage(feature).includes(name)),
    );
    this.available = wanted.filter((feature) => lackingExports(feature, exported).length === 0);
    this.properties = selected
      .filter(({ requires }) => !requires || this.available.includes(requires))
      .map(({ name }) => name);
    this.unsupported = wanted
      .filter((feature) =>
        selected.some(({ leansOn, mixesWith }) => [...leansOn, ...mixesWith].includes(feature)),
      )
      .filter((feature) => FEATURES[feature].needs && !this.available.includes(feature))
      .map((feature) => ({ feature, lacks: lackingExports(feature, exported) }));
  }

  isUnsupported({ requires }: Property): boolean {
    return !!requires && lackingExports(requires, this.exported).length > 0;
  }

  hasFeatures(features: string[]): boolean {
    return features.every((feature) => this.available.includes(feature as Feature));
  }

  /** Whether this check has a say on a stored case. */
  includes({ property, features }: { property?: string; features: string[] }): boolean {
    return this.properties.includes(property ?? 'mixed') && this.hasFeatures(features);
  }

  /** A run that compared nothing must not look like a pass. */
  assertCompared(report: Report): void {
    const { scenarios, findings, interrupted, shard, discarded } = report;
    // A small search has fewer lanes than a large matrix has jobs.
    const isIdleShard = shard && this.properties.length > 0 && discarded === 0;
    if (scenarios > 0 || findings.length > 0 || interrupted || isIdleShard) return;
    throw new InputError(`Nothing was compared: ${this.whyNothing(report)}.`);
  }

  private whyNothing({ discarded, properties, oracle }: Report): string {
    if (discarded > 0)
      return `the oracle ${oracle} went wrong on every scenario. Check it as an implementation to see how`;
    if (this.properties.length > 0)
      return 'the time ran out before the first scenario. Give --time more seconds';
    if (properties.every(({ status }) => status !== 'unsupported'))
      return '--without leaves out what the chosen properties need. Change one of the two';
    const lacking = new Set(this.unsupported.flatMap(({ lacks }) => lacks));
    return `the chosen properties need exports that one side lacks (${[...lacking].join(', ')}). Export them, or choose other properties`;
  }
}
