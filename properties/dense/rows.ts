/** The tables of the dense search are rows that stand only while their features are on. */
import type { Feature } from '../features.ts';
import type { Weighted } from './dice.ts';

export type Has = (feature: Feature) => boolean;

export type Row<Value> = [weight: number, needs: Feature[], value: Value];

export const choices = <Value>(rows: Row<Value>[], has: Has): Weighted<Value>[] =>
  rows.filter(([, needs]) => needs.every(has)).map(([weight, , value]) => [weight, value]);
