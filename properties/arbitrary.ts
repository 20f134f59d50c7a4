/** A language: a fast-check `Arbitrary` that draws programs and shrinks them. */
import fc from 'fast-check';
import type { Pass } from './passes.ts';
import type { DrawnProgram, DrawOptions } from './program.ts';
import { Random } from './random.ts';
import { drawStyle, plainerStyles, styled } from './through-jsx.ts';

export interface Definition<Data> {
  options: DrawOptions;
  draw(random: Random): DrawnProgram<Data>;
  /** Nothing for data that is no valid program. */
  programOf(data: Data): DrawnProgram<Data> | undefined;
  /** For a language whose programs use most features at once: takes out whole features. */
  coarse?: Pass<Data>;
  fine: Pass<Data>;
}

/** A list that is only ever added to, so that every context can share it. */
interface Tried {
  key: string;
  before?: Tried;
}

/** Where shrinking goes on if a program is kept. */
interface Context<Data> {
  rest: Pass<Data>;
  isCoarse: boolean;
  tried: Tried;
}

export class Language<Data = unknown> extends fc.Arbitrary<DrawnProgram<Data>> {
  private readonly definition: Definition<Data>;

  constructor(definition: Definition<Data>) {
    super();
    this.definition = definition;
  }

  generate(source: fc.Random): fc.Value<DrawnProgram<Data>> {
    const random = new Random(source);
    const program = this.definition.draw(random);
    return new fc.Value(styled(program, drawStyle(random, this.definition.options)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is DrawnProgram<Data> {
    return 'upToStep' in Object(value);
  }

  shrink(program: DrawnProgram<Data>, context: unknown): fc.Stream<fc.Value<DrawnProgram<Data>>> {
    const { coarse, fine } = this.definition;
    const start = { rest: coarse ?? fine, isCoarse: !!coarse, tried: { key: program.key } };
    const smaller = this.smaller(program, (context as Context<Data> | undefined) ?? start);
    // The automatic runtime is dropped first if it can be, and else tried again at the end.
    const plainer = plainerStyles(program).map(
      (each) => new fc.Value(each, { ...start, tried: { key: each.key } }),
    );
    return fc.Stream.of(...(context ? [] : plainer)).join(smaller, plainer.values());
  }

  get hasCoarseMoves(): boolean {
    return !!this.definition.coarse;
  }

  /** Whether a shrunk value comes from the first few dozen moves, which take out whole features. */
  isCoarse({ context }: fc.Value<DrawnProgram<Data>>): boolean {
    return !!(context as Context<Data> | undefined)?.isCoarse;
  }

  private *smaller(
    program: DrawnProgram<Data>,
    { rest, isCoarse, tried }: Context<Data>,
  ): Generator<fc.Value<DrawnProgram<Data>>> {
    const keys = keysOf(tried);
    let { data } = program;
    let changes = rest(data)[Symbol.iterator]();
    for (let next = changes.next(); !next.done || isCoarse; next = changes.next()) {
      if (next.done) {
        [isCoarse, changes] = [false, this.definition.fine(data)[Symbol.iterator]()];
        continue;
      }
      const [changed, after] = next.value;
      const classic = this.definition.programOf(changed);
      if (!classic) continue;
      const candidate = styled(classic, program.jsx?.style);
      const isSameText = candidate.key === program.key;
      // Plainer data for the same program needs no run. It is told only if it claims fewer features.
      if (isSameText && `${candidate.features()}` === `${program.features()}`) {
        [data, changes] = [changed, after(changed)[Symbol.iterator]()];
      } else if (isSameText || !keys.has(candidate.key)) {
        keys.add(candidate.key);
        tried = { key: candidate.key, before: tried };
        yield new fc.Value(candidate, { rest: after, isCoarse, tried });
      }
    }
  }
}

function keysOf(tried: Tried): Set<string> {
  const keys = new Set<string>();
  for (let each: Tried | undefined = tried; each; each = each.before) keys.add(each.key);
  return keys;
}

export const sample = <Value>(
  arbitrary: fc.Arbitrary<Value>,
  seed: number,
  count: number,
): Value[] => fc.sample(arbitrary, { seed, numRuns: count });
