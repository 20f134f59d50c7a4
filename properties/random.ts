/**
 * A program takes thousands of small choices, so it draws them straight from fast-check's seeded
 * source. A tree of arbitraries would cost more to build than the program costs to run.
 */
import type fc from 'fast-check';

export type Weighted<Item> = [weight: number, item: Item];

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

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  /** For a choice that can only be made once the whole scenario is known. */
  forLater(): number {
    return this.below(10_000);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  weighted<Item>(choices: readonly Weighted<Item>[]): Item {
    let roll = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    for (const [weight, item] of choices) {
      roll -= weight;
      if (roll < 0) return item;
    }
    throw new RangeError('No choice has any weight');
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const result: Item[] = [];
    for (const item of items) result.splice(this.below(result.length + 1), 0, item);
    return result;
  }

  times<Item>(count: number, make: () => Item): Item[] {
    return Array.from({ length: count }, make);
  }
}
