/** The ladder: the basics and then every feature, the simplest first, each with what it stands on. */
import { FEATURE_NAMES, FEATURES, type Feature, PROBES, prerequisites } from '../features.ts';
import type { Probe } from './probe.ts';
import { STATE_PROBES } from './remounting.ts';
import { render } from './write.ts';

export type Basic = keyof typeof BASICS;
export type Ability = Basic | Feature;

/** Every scenario does these, so none can be left out. Each stands on the one before. */
const BASICS = {
  mount: {
    about: 'rendering an element with text',
    program: [render('<div>a</div>')],
    ends: 'a',
  },
  update: {
    about: 'updating the page with a second render',
    program: [render('<div>a</div>'), render('<div>b</div>')],
    ends: 'b',
  },
  'child-lists': {
    about: 'adding and removing children',
    program: [
      render('<div><div>a</div></div>'),
      render('<div><div>a</div><div>b</div><div>c</div></div>'),
      render('<div><div>a</div><div>b</div></div>'),
    ],
    ends: 'ab',
  },
} satisfies Record<string, Probe & { about: string }>;

export const BASIC_NAMES = Object.keys(BASICS) as Basic[];

export const isBasic = (ability: Ability): ability is Basic => Object.hasOwn(BASICS, ability);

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

export const LADDER: Ability[] = [...new Set([...BASIC_NAMES, ...FIRST_STEPS, ...byDepth])];

export const aboutAbility = (ability: Ability): string =>
  (isBasic(ability) ? BASICS[ability] : FEATURES[ability]).about;

export function abilitiesBelow(ability: Ability): Ability[] {
  if (isBasic(ability)) return BASIC_NAMES.slice(0, BASIC_NAMES.indexOf(ability));
  return [...BASIC_NAMES, ...(prerequisites(ability).slice(1) as Feature[])];
}

export function probesOf(ability: Ability): Probe[] {
  if (ability === 'update')
    return [BASICS.update, ...STATE_PROBES.map((each) => each.acrossRenders)];
  return [isBasic(ability) ? BASICS[ability] : (PROBES[ability] ?? [])].flat();
}
