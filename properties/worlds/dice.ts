/** A world takes thousands of small choices, so it draws them from the cheapest of sources. */

export type Weighted<Value> = [weight: number, value: Value];

export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  below(limit: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) % limit;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[this.below(values.length)] as Value;
  }

  weighted<Value>(choices: readonly Weighted<Value>[]): Value {
    let roll = this.below(choices.reduce((sum, [weight]) => sum + weight, 0));
    for (const [weight, value] of choices) {
      roll -= weight;
      if (roll < 0) return value;
    }
    throw new RangeError('No choice has any weight');
  }

  times<Value>(count: number, make: () => Value): Value[] {
    return Array.from({ length: count }, make);
  }
}
