/** The features that one world may use, and the few that it should. */
import { FEATURES, type Feature, prerequisites } from '../features.ts';
import type { DrawOptions } from '../program.ts';
import type { Random, Weighted } from '../random.ts';

/** One choice of a table, with the features that it needs. */
export type Row<Value> = [weight: number, value: Value, ...needs: Feature[]];

const ALWAYS_ON =
  /^((function-)?components|unmount|concurrent-roots|hooks|hook-(values|updaters)|set-state|updaters)$/;

/** What a server cannot render, or renders with a script of its own. */
const CLIENT_ONLY: Feature[] = ['portals', 'derived-errors', 'lazy', 'roots', 'form-status'];

/** A world has at most this many features in focus, picked at random from those that are asked for. */
const MAX_FOCUS = 3;
const FOCUS_WEIGHT = 8;

export class FeatureSet {
  /** Whether the world starts as a server's markup. */
  readonly isServed: boolean;
  private readonly random: Random;
  private readonly on: Set<Feature>;
  private readonly focus: Feature[];

  /** Leaves out some of the available features, so that a common fault cannot hide all others. */
  constructor(random: Random, { available, focus = [] }: DrawOptions, isTimeline: boolean) {
    this.random = random;
    this.focus = random.shuffled(focus.filter((f) => available.includes(f))).slice(0, MAX_FOCUS);
    const needed = this.focus.flatMap(prerequisites);
    const mustStay = (each: Feature): boolean =>
      ALWAYS_ON.test(each) || !!FEATURES[each].promise || needed.includes(each);
    this.on = new Set(
      available.filter((each) => mustStay(each) || !random.oneIn(isTimeline ? 16 : 8)),
    );
    if (isTimeline && !this.on.has('keys')) this.on.delete('arrays');
    this.isServed = isTimeline && this.has('suspense') && this.uses('hydrating-roots', 4);
    for (const each of this.isServed ? CLIENT_ONLY : []) this.on.delete(each);
    if (!this.on.has('suspense'))
      for (const each of ['thrown-promises', 'use', 'lazy'] as const) this.on.delete(each);
  }

  readonly has = (feature: Feature): boolean => this.on.has(feature);

  /** Whether any of these is in the focus. */
  readonly wants = (...features: Feature[]): boolean =>
    features.some((feature) => this.focus.includes(feature));

  /** Whether to use a feature here: one time in `rarity`, or every other time if it is in the focus. */
  uses(feature: Feature, rarity: number): boolean {
    return this.has(feature) && this.random.oneIn(this.wants(feature) ? 2 : rarity);
  }

  /** The rows whose features are on. Those in the focus weigh more. */
  choices<Value>(rows: Row<Value>[]): Weighted<Value>[] {
    return rows
      .filter(([, , ...needs]) => needs.every(this.has))
      .map(([weight, value, ...needs]) => [
        weight * (this.wants(...needs) ? FOCUS_WEIGHT : 1),
        value,
      ]);
  }
}
