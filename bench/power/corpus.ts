/** The scenarios of a default check, or its worlds, each with React's trace and the branches that it takes. */
import { selectProperties } from '../../api/options.ts';
import type { ExportName } from '../../impl/loader/adapter.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Facet, Trace } from '../../oracle/trace.ts';
import type { Feature } from '../../properties/features.ts';
import { sample, scenarios } from '../../properties/generate/scenarios.ts';
import type { Property } from '../../properties/properties.ts';
import { type Draft, programOf, scenarioDraft } from '../../search/draft.ts';
import { featuresOn, sideOf } from '../../search/fixtures/in-process.ts';
import { BATCH_SIZE, batchSeed } from '../../search/lanes.ts';
import { Pair, type Program, TIMELINE_FACETS } from '../../search/pair.ts';
import { defaultRuns, MOST_RUNS } from '../../search/runs.ts';
import { nthWorld } from '../../search/worlds.ts';
import { type Branch, findBranches, instrument } from './branches.ts';
import type { Mutant } from './mutants.ts';
import { loadReactSource, type ReactSource } from './react-source.ts';
import type { Subject } from './subject.ts';

export interface Plan {
  /** A key of `SUBJECTS`. */
  version: string;
  seed: number;
  properties?: string[];
}

export interface Entry {
  draft: Draft;
  program: Program;
  expected: Trace;
  property: Property;
  /** Its place in the order of the search, from 1. */
  number: number;
  /** By branch: 1 if it was taken. */
  taken: Uint8Array;
}

export const facetsOf = ({ worldsPerRun, facets }: Property): Facet[] =>
  worldsPerRun ? TIMELINE_FACETS : facets;

export const batchOf = (entry?: Entry): number => Math.ceil((entry?.number ?? 0) / BATCH_SIZE);

export class Corpus {
  readonly react: Bundle;
  readonly oracle: Sandbox;
  readonly pageScript: string;
  exported: ExportName[] = [];
  readonly entries: Entry[] = [];
  private readonly branches: Branch[];
  private readonly subject: Subject;

  private constructor(source: ReactSource, pageScript: string) {
    this.react = source.bundle;
    this.oracle = new Sandbox(source.bundle, pageScript);
    this.pageScript = pageScript;
    this.branches = findBranches(source);
    this.subject = source.subject;
  }

  static async build(plan: Plan): Promise<Corpus> {
    const corpus = new Corpus(await loadReactSource(plan.version), await loadPageScript());
    await corpus.fill(plan);
    return corpus;
  }

  /** By branch, how many scenarios take it. */
  coverage(): number[] {
    return this.branches.map((_, index) => this.entries.filter(({ taken }) => taken[index]).length);
  }

  /** A scenario that never enters the innermost branch around a mutation cannot be changed by it. */
  reaching({ start, end, module }: Mutant): Entry[] {
    const { branches, entries } = this;
    const around = branches.filter((branch) => branch.start <= start && end <= branch.end);
    const innermost = around.reduce((a, b) => (b.end - b.start < a.end - a.start ? b : a));
    const index = branches.indexOf(innermost);
    const direct = entries.filter(({ taken }) => taken[index]);
    if (!this.subject.setsUpOnce?.test(module)) return direct;
    const batches = new Set(direct.map(batchOf));
    return entries.filter((entry) => batches.has(batchOf(entry)));
  }

  private async fill({ seed, properties }: Plan): Promise<void> {
    const available = await featuresOn(this.oracle);
    const checked = selectProperties({ only: properties }).filter(
      ({ worldsPerRun, requires }) =>
        !worldsPerRun === !this.subject.meetsWorlds && (!requires || available.includes(requires)),
    );
    const probed = new Sandbox(instrument(this.react, this.branches), this.pageScript);
    const side = await sideOf(probed);
    // Inspecting it has loaded a copy, whose branches belong to no scenario.
    (probed.readGlobal('takenBranches') as Uint8Array | undefined)?.fill(0);
    this.exported = side.exported;
    let before = 0;
    for (let batch = 0; batch * BATCH_SIZE < MOST_RUNS; batch++) {
      for (const property of checked.filter(({ name }) => batch * BATCH_SIZE < defaultRuns(name))) {
        const pair = new Pair({ candidate: side, oracle: side }, facetsOf(property));
        const drafts = draftsOf(property, available, batchSeed(seed, property.name, batch));
        for (const [index, draft] of drafts.entries()) {
          const program = programOf(draft);
          const expected = await traceToExpect(pair, program, index === 0 ? 'copy' : undefined);
          const probes = probed.readGlobal('takenBranches') as Uint8Array | undefined;
          const number = before + 1 + Math.floor(index / (property.worldsPerRun ?? 1));
          if (probes && expected)
            this.entries.push({
              draft,
              program,
              expected,
              property,
              number,
              taken: Uint8Array.from(probes),
            });
          probes?.fill(0);
        }
        before += BATCH_SIZE;
      }
    }
  }
}

function draftsOf(property: Property, available: Feature[], seed: number): Draft[] {
  const { worldsPerRun } = property;
  if (!worldsPerRun)
    return sample(scenarios(property, available), seed, BATCH_SIZE).map((each) =>
      scenarioDraft(each),
    );
  const length = BATCH_SIZE * worldsPerRun;
  return Array.from({ length }, (_, index) => nthWorld(property, seed, index, available));
}

/** Nothing for a program on which React itself goes wrong. */
async function traceToExpect(
  pair: Pair,
  program: Program,
  fresh?: 'copy',
): Promise<Trace | undefined> {
  const own = await pair.trace(pair.sides.candidate, program, { fresh });
  if (!pair.standsAlone) return (await pair.whyDiscarded(own, program)) ? undefined : own;
  const lawful = await pair.trace(pair.expectedSide, program);
  return pair.compare(lawful, own).differences.length === 0 ? lawful : undefined;
}
