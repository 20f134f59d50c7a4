/**
 * The search is cut into lanes: runs of batches of one property, each steered only by what that
 * lane has found. Lanes depend on the options alone, so neither workers nor shards change a result.
 */
import { createHash } from 'node:crypto';
import type { Signature } from './finding.ts';

export const BATCH_SIZE = 25;

/** Each lane shrinks a finding anew, so there are only as many as parallel work calls for. */
const RUNS_PER_LANE = 500;
const LANES = { leastInAll: 4, mostPerProperty: 16 };

/** Stopping a program from outside takes seconds. After this many, a lane gives up. */
export const MAX_STOPS = 4;

export interface Shard {
  index: number;
  count: number;
}

export interface Plan {
  properties: string[];
  seed: number;
  /** Per property. Infinite when the search is bounded by time. */
  runs: number;
  shard: Shard;
  known: Signature[];
  /** For each lane. Left out, there is no limit. */
  mildToShrink?: number;
}

export interface Lane extends Pick<Plan, 'mildToShrink'> {
  property: string;
  /** The number of its next batch among the property's, and the distance to the one after. */
  next: number;
  stride: number;
  known: Signature[];
  stops: number;
  found: number;
}

export function planLanes({ properties, runs, shard, known, mildToShrink }: Plan): Lane[] {
  const isTimed = runs === Number.POSITIVE_INFINITY;
  const wanted = Math.max(
    Math.ceil(runs / RUNS_PER_LANE),
    Math.ceil(LANES.leastInAll / properties.length),
  );
  const stride = isTimed
    ? LANES.mostPerProperty * shard.count
    : Math.min(wanted, LANES.mostPerProperty, Math.ceil(runs / BATCH_SIZE));
  // A timed search cannot be repeated anyway, so its lanes pool what they know.
  const pooled = [...known];
  const lanes = properties.flatMap((property) =>
    Array.from({ length: stride }, (_, next) => ({
      property,
      next,
      stride,
      known: isTimed ? pooled : [...known],
      stops: 0,
      found: 0,
      mildToShrink,
    })),
  );
  return lanes.filter((_, index) => index % shard.count === shard.index - 1);
}

export function batchSeed(seed: number, property: string, batch: number): number {
  return createHash('sha256').update(`${seed} ${property} ${batch}`).digest().readInt32LE();
}
