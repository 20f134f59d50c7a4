/** The two properties that search worlds. */
import type { Feature } from '../features.ts';
import type { Property } from '../properties.ts';

/** React's optional guarantees (`features/promises.ts`) are left out: to lack one is no fault. */
// biome-ignore format: a table
export const CONCURRENT: Feature[] = [
  'concurrent-roots', 'transitions', 'async-actions', 'deferred-values', 'initial-deferred',
  'stores', 'use', 'optimistic', 'action-state', 'activity', 'effect-events', 'hydrating-roots',
];

/** These never explain a failure. Nor do those of `SHAPE`, in a world with Suspense or concurrency. */
const INCIDENTAL = /^(concurrent-roots|hook-updaters|hook-values)$/;
const SHAPE = /^(empty-renders|fragments|fragment-results|flush-sync)$/;

/** Of the features that a world uses, those that its finding names. */
export function featuresToName(used: Feature[]): Feature[] {
  const named = used.filter((feature) => !INCIDENTAL.test(feature));
  const isTimed = named.some((feature) => feature === 'suspense' || CONCURRENT.includes(feature));
  return isTimed ? named.filter((feature) => !SHAPE.test(feature)) : named;
}

// biome-ignore format: a table
const CHILD_LISTS: Feature[] = [
  'keys', 'holes', 'arrays', 'empty-renders', 'pass-children', 'should-update', 'set-state',
  'fragments', 'fragment-results', 'portals', 'create-context', 'memo', 'hooks',
];

// biome-ignore format: a table
const OTHERS: Feature[] = [
  'unmount', 'components', 'function-components', 'pure-components', 'reused-elements', 'refs',
  'batches', 'force-update', 'updaters', 'effects', 'context-hooks', 'context-type', 'reducers',
  'hook-updaters', 'layout-effects', 'forward-ref', 'suspense', 'thrown-promises',
];

export const WORLD_PROPERTIES: Property[] = [
  {
    name: 'histories',
    about: 'The laws hold while a handful of children are edited dozens of times.',
    traceParts: [],
    judge: 'model',
    worldsPerRun: 3,
    leansOn: CHILD_LISTS,
    mixesWith: OTHERS,
  },
  {
    name: 'timelines',
    about: 'The laws hold at every paint, while updates and data arrive in the midst of work.',
    traceParts: [],
    judge: 'model',
    worldsPerRun: 5,
    requires: 'hooks',
    leansOn: CONCURRENT,
    mixesWith: [...CHILD_LISTS, ...OTHERS, 'form-status'],
  },
];
