/** The ladder: the basics and then every feature, the simplest first, each with what it stands on. */
import { FEATURE_NAMES, FEATURES, type Feature, prerequisites } from '../features.ts';
import { WORLD_PROBES } from '../worlds/features.ts';
import { COMPONENTS } from './components.ts';
import { DOM } from './dom.ts';
import { MODERN } from './modern.ts';
import { PAGE } from './page.ts';
import type { Probe, Probes } from './probe.ts';
import { RARITIES } from './rarities.ts';
import { SERVER } from './server.ts';
import { BASICS, TREES } from './trees.ts';

export type Basic = keyof typeof BASICS;
export type Rung = Basic | Feature;

const PROBES: Probes = {
  ...TREES,
  ...COMPONENTS,
  ...DOM,
  ...MODERN,
  ...SERVER,
  ...PAGE,
  ...RARITIES,
  ...WORLD_PROBES,
};

export const BASIC_NAMES = Object.keys(BASICS) as Basic[];

export const isBasic = (rung: Rung): rung is Basic => Object.hasOwn(BASICS, rung);

/** The order in which a reconciler is usually built. The rest follow, each after its parent. */
export const FIRST_STEPS: Feature[] = [
  'attributes',
  'holes',
  'arrays',
  'handlers',
  'function-components',
  'components',
  'pass-children',
  'empty-renders',
  'set-state',
  'hooks',
  'keys',
  'unmount',
  'styles',
  'refs',
];

const byDepth = FEATURE_NAMES.toSorted((a, b) => prerequisites(a).length - prerequisites(b).length);

export const RUNGS: Rung[] = [...new Set([...BASIC_NAMES, ...FIRST_STEPS, ...byDepth])];

export const aboutRung = (rung: Rung): string =>
  (isBasic(rung) ? BASICS[rung] : FEATURES[rung]).about;

export function rungsBelow(rung: Rung): Rung[] {
  if (isBasic(rung)) return BASIC_NAMES.slice(0, BASIC_NAMES.indexOf(rung));
  return [...BASIC_NAMES, ...(prerequisites(rung).slice(1) as Feature[])];
}

export function probesOf(rung: Rung): Probe[] {
  return [isBasic(rung) ? BASICS[rung] : (PROBES[rung] ?? [])].flat();
}
