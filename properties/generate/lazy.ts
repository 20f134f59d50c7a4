import fc from 'fast-check';

/** Builds an arbitrary on first use. `fc.letrec` would build them all, and a scenario uses only a few. */
export function lazy<Value>(make: () => fc.Arbitrary<Value>): fc.Arbitrary<Value> {
  return new Deferred(make);
}

class Deferred<Value> extends fc.Arbitrary<Value> {
  private readonly make: () => fc.Arbitrary<Value>;
  private made?: fc.Arbitrary<Value>;

  constructor(make: () => fc.Arbitrary<Value>) {
    super();
    this.make = make;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Value> {
    this.made ??= this.make();
    return this.made.generate(random, bias);
  }

  canShrinkWithoutContext(_value: unknown): _value is Value {
    return false;
  }

  shrink(value: Value, context: unknown): fc.Stream<fc.Value<Value>> {
    return this.made?.shrink(value, context) ?? fc.Stream.nil();
  }
}
