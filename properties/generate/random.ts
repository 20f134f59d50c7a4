/**
 * A program takes thousands of small choices. So it is one arbitrary that draws them straight from
 * fast-check's seeded source: a tree of arbitraries would cost more to build than the program to run.
 */
import fc from 'fast-check';

export class Random {
  private readonly source: fc.Random;

  constructor(source: fc.Random) {
    this.source = source;
  }

  below(limit: number): number {
    return limit > 1 ? this.source.nextInt(0, limit - 1) : 0;
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  /** For a choice that can only be made once the whole scenario is known. */
  die(): number {
    return this.below(10_000);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const result: Item[] = [];
    for (const item of items) result.splice(this.below(result.length + 1), 0, item);
    return result;
  }
}

/** It does not shrink: `search/shrink.ts` works on the program, not on the draws. */
export class Drawn<Value> extends fc.Arbitrary<Value> {
  private readonly draw: (random: Random) => Value;

  constructor(draw: (random: Random) => Value) {
    super();
    this.draw = draw;
  }

  generate(source: fc.Random): fc.Value<Value> {
    return new fc.Value(this.draw(new Random(source)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Value {
    return false;
  }

  shrink(): fc.Stream<fc.Value<Value>> {
    return fc.Stream.nil();
  }
}

export const sample = <Value>(
  arbitrary: fc.Arbitrary<Value>,
  seed: number,
  count: number,
): Value[] => fc.sample(arbitrary, { seed, numRuns: count });
