/** The scenarios of a default check, or its worlds, each with React's trace and the branches that it takes. */
import { selectProperties } from '../../api/options.ts';
import type { ExportName } from '../../impl/loader/adapter.ts';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { judgeFor } from '../../oracle/judges/index.ts';
import type { Judge } from '../../oracle/judges/judge.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Trace } from '../../oracle/trace.ts';
import type { Language } from '../../properties/arbitrary.ts';
import { languageOf } from '../../properties/languages.ts';
import type { DrawnProgram } from '../../properties/program.ts';
import type { Property } from '../../properties/properties.ts';
import { featuresOn, sideOf } from '../../search/fixtures/in-process.ts';
import { BATCH_SIZE } from '../../search/plan.ts';
import { defaultRuns, MOST_RUNS } from '../../search/runs.ts';
import { batchSeed } from '../../search/search.ts';
import { nthProgram } from '../../search/search-batch.ts';
import { type Branch, findBranches, instrument } from './branches.ts';
import type { Mutant } from './mutants.ts';
import { loadReactSource, type ReactSource } from './react-source.ts';
import type { Subject } from './subject.ts';

export interface CorpusOptions {
  /** A key of `SUBJECTS`. */
  version: string;
  seed: number;
  properties?: string[];
}

export interface Entry {
  program: DrawnProgram;
  language: Language;
  expected: Trace;
  property: Property;
  /** Its place in the order of the search, from 1. */
  number: number;
  /** By branch: 1 if it was taken. */
  taken: Uint8Array;
}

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

  static async build(options: CorpusOptions): Promise<Corpus> {
    const corpus = new Corpus(await loadReactSource(options.version), await loadPageScript());
    await corpus.fill(options);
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

  private async fill({ seed, properties }: CorpusOptions): Promise<void> {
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
        const judge = judgeFor(
          property.judge,
          { candidate: side, oracle: side },
          property.traceParts,
        );
        const language = languageOf(property, { available });
        for (let index = 0; index < BATCH_SIZE * (property.worldsPerRun ?? 1); index++) {
          const program = nthProgram(language, batchSeed(seed, property.name, batch), index);
          const expected = await traceToExpect(judge, program, index === 0 ? 'copy' : undefined);
          const probes = probed.readGlobal('takenBranches') as Uint8Array | undefined;
          const number = before + 1 + Math.floor(index / (property.worldsPerRun ?? 1));
          if (probes && expected)
            this.entries.push({
              language,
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

/** Nothing for a program on which React itself goes wrong. */
async function traceToExpect(
  judge: Judge,
  program: DrawnProgram,
  fresh?: 'copy',
): Promise<Trace | undefined> {
  const own = await judge.trace(judge.sides.candidate, program, { fresh });
  const expected = judge.expectedSide ? own : await judge.expectedTrace(program);
  const isWrong = judge.compare(expected, own).differences.length > 0;
  return isWrong || (await judge.whyDiscarded(expected, program)) ? undefined : expected;
}
