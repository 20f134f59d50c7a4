/** `reconform/fast-check`: the suite's programs and judges, for properties of your own. */
import fc from 'fast-check';
import { InputError } from '../../impl/loader/input-error.ts';
import type { Trace } from '../../oracle/trace.ts';
import { languageOf } from '../../properties/languages.ts';
import type { DrawnProgram } from '../../properties/program.ts';
import type { Property } from '../../properties/properties.ts';
import { cannotDraw, noneJudged } from '../../reports/not-judged.ts';
import { caseSourceNow } from '../../search/case-source.ts';
import type { Case } from '../../search/replay.ts';
import { Scope } from '../check/scope.ts';
import { excludedFeatures, selectProperties, wantedFeatures } from '../options.ts';
import { Connection } from '../outside/connection.ts';

export type { Trace };

export interface Program {
  /** The text of its case, which `reconform replay` runs. fast-check prints a program as this. */
  readonly source: string;
}

/** Its functions need no `this`, so they can be handed to fast-check as they are. */
export interface Library {
  /** A property's programs. They use only what the sides have, and none of the features in `without`. */
  programs(property: string, options?: { without?: string[] }): fc.Arbitrary<Program>;
  /** Rejects with the difference, if the property's judge finds one. */
  conforms(program: Program): Promise<void>;
  /** What the library does on a program: the parts of the trace that its property compares, and the DOM. */
  trace(program: Program): Promise<Trace>;
  /** Rejects if `conforms` could judge none of many programs, since that is no pass. */
  close(): Promise<void>;
}

/** A single program that cannot be judged is bad luck. */
const TOO_MANY_UNJUDGED = 10;

/** What stands behind each program that has been handed out. */
const cases = new WeakMap<Program, Case>();

function handOut(drawn: DrawnProgram, { name }: Property): Program {
  let formatted: string | undefined;
  // Formatting takes longer than a run, and few programs are ever read.
  const source = (): string => {
    formatted ??= caseSourceNow(drawn);
    return formatted;
  };
  const program = Object.defineProperties({} as Program, {
    source: { get: source, enumerable: true },
    toString: { value: source },
    [fc.toStringMethod]: { value: source },
  });
  cases.set(program, { code: drawn.code, source: '', property: name, features: drawn.features() });
  return program;
}

function caseOf(program: Program): Case {
  const known = cases.get(program);
  if (known) return known;
  throw new InputError('That is no program of programs(). To run a saved case, use replay().');
}

/** `impl` and `oracle` are named as for `check`. */
export async function load(impl: string, { oracle }: { oracle?: string } = {}): Promise<Library> {
  const connection = new Connection();
  const abilities = await connection.call('load', impl, oracle).catch(async (error) => {
    await connection.close();
    throw error;
  });
  const unjudged: (string | undefined)[] = [];
  return {
    programs(name, options = {}) {
      const [property] = selectProperties({ only: [name] }) as [Property];
      const wanted = wantedFeatures(excludedFeatures(options));
      const scope = new Scope([property], wanted, abilities, 'oracle');
      const obstacle = scope.obstacleTo(property);
      if (obstacle) throw new InputError(cannotDraw(property.name, obstacle, impl));
      const language = languageOf(property, { available: scope.availableTo(property) });
      return language.map((drawn) => handOut(drawn, property));
    },
    async conforms(program) {
      const judgement = await connection.call('judge', caseOf(program));
      unjudged.push(judgement.unjudged);
      if (judgement.difference) throw new Error(judgement.difference);
    },
    trace: async (program) => connection.call('trace', caseOf(program)),
    async close() {
      await connection.close();
      if (unjudged.length >= TOO_MANY_UNJUDGED && !unjudged.includes(undefined))
        throw new InputError(noneJudged(unjudged as string[]));
    },
  };
}
