/** The two properties that search worlds. */
import type { Feature } from '../features.ts';
import type { Property } from '../properties.ts';

/** `real-transitions` is left out, since to lack it is no fault. */
export const CONCURRENT: Feature[] = [
  ...([
    'concurrent-roots',
    'transitions',
    'async-actions',
    'deferred-values',
    'initial-deferred',
  ] as const),
  ...(['stores', 'use', 'optimistic', 'action-state', 'activity', 'effect-events'] as const),
];

const CHILD_LISTS: Feature[] = [
  ...([
    'keys',
    'holes',
    'arrays',
    'empty-renders',
    'pass-children',
    'should-update',
    'set-state',
  ] as const),
  ...(['fragments', 'fragment-results', 'portals', 'create-context', 'memo', 'hooks'] as const),
];

const OTHERS: Feature[] = [
  ...([
    'unmount',
    'components',
    'function-components',
    'pure-components',
    'reused-elements',
    'refs',
  ] as const),
  ...([
    'batches',
    'force-update',
    'updaters',
    'effects',
    'context-hooks',
    'context-type',
    'reducers',
  ] as const),
  ...(['hook-updaters', 'layout-effects', 'forward-ref', 'suspense', 'thrown-promises'] as const),
];

export const WORLD_PROPERTIES: Property[] = [
  {
    name: 'histories',
    about: 'The laws hold while a handful of children are edited dozens of times.',
    facets: [],
    worldsPerRun: 4,
    leansOn: CHILD_LISTS,
    mixesWith: OTHERS,
  },
  {
    name: 'timelines',
    about: 'The laws hold at every paint, while updates and data arrive in the midst of work.',
    facets: [],
    worldsPerRun: 30,
    requires: 'hooks',
    leansOn: CONCURRENT,
    mixesWith: [...CHILD_LISTS, ...OTHERS],
  },
];
