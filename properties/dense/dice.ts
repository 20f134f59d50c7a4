/** A history takes thousands of small choices, so it draws them straight from fast-check's source. */
import fc from 'fast-check';

export type Weighted<Value> = [weight: number, value: Value];

export class Dice {
  private readonly random: fc.Random;

  constructor(random: fc.Random) {
    this.random = random;
  }

  below(limit: number): number {
    return this.random.nextInt(0, limit - 1);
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

export function rolling<Value>(make: (dice: Dice) => Value): fc.Arbitrary<Value> {
  return new Rolling(make);
}

class Rolling<Value> extends fc.Arbitrary<Value> {
  private readonly make: (dice: Dice) => Value;

  constructor(make: (dice: Dice) => Value) {
    super();
    this.make = make;
  }

  generate(random: fc.Random): fc.Value<Value> {
    return new fc.Value(this.make(new Dice(random)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is Value {
    return false;
  }

  shrink(): fc.Stream<fc.Value<Value>> {
    return fc.Stream.nil();
  }
}
