/** The properties: what is generated for each, and which part of the trace it compares. */
import { FACETS, type Facet } from '../oracle/trace.ts';
import { HISTORIES } from './dense/property.ts';
import { FEATURE_NAMES, type Feature, family } from './features.ts';

export interface Property {
  name: string;
  about: string;
  facets: Facet[];
  /** Its scenarios are dense histories, judged by the laws alone. */
  isDense?: boolean;
  /** Without this feature the property cannot be checked. It is on in every scenario. */
  requires?: Feature;
  /** Its own features: drawn more often, and their constructs weigh more. */
  leansOn: Feature[];
  /** Drawn now and then, to give those something to act on. */
  mixesWith: Feature[];
}

/** Whatever the order of hooks, and however late an update is flushed, these settle the same. */
const TREES: Feature[] = [
  'keys',
  'holes',
  'arrays',
  'unmount',
  'reused-elements',
  'components',
  'function-components',
  'pure-components',
  'empty-renders',
  'pass-children',
  'default-props',
  'should-update',
  'set-state',
  'force-update',
];
const LISTS: Feature[] = [
  'keys',
  'long-lists',
  'holes',
  'arrays',
  'pass-children',
  'empty-renders',
];
const UPDATES: Feature[] = ['batches', 'updaters', 'callbacks', 'hook-updates'];

function surface(name: Feature, about: string, facets: Facet[], also: Feature[] = []): Property {
  return {
    name,
    about,
    facets,
    requires: name,
    leansOn: family(name),
    mixesWith: [...TREES, ...also],
  };
}

export const PROPERTIES: Property[] = [
  {
    name: 'dom',
    about: 'The settled DOM is the same after each step.',
    facets: ['dom'],
    leansOn: LISTS,
    mixesWith: [...TREES, 'duplicate-keys'],
  },
  HISTORIES,
  {
    name: 'identity',
    about: 'The same DOM nodes and instances survive each update.',
    facets: ['identity'],
    leansOn: LISTS,
    mixesWith: [...TREES, 'duplicate-keys'],
  },
  {
    name: 'moves',
    about: 'The same surviving nodes are moved. A better diff may rightly differ here.',
    facets: ['moves'],
    requires: 'keys',
    leansOn: LISTS,
    mixesWith: TREES,
  },
  {
    name: 'lifecycle',
    about: 'Hooks run in the same order, with the same arguments, and see the same things.',
    facets: ['hooks', 'logs'],
    requires: 'components',
    leansOn: [
      'constructors',
      'dom-reads',
      'should-update',
      'hook-updates',
      'set-state',
      'reused-elements',
      'pure-components',
    ],
    mixesWith: [...TREES, 'batches', 'factory-components', 'falsy-verdicts', 'state-writes'],
  },
  {
    name: 'batching',
    about: 'Updates are batched alike: in a batch, a handler or a hook, and outside them.',
    facets: ['renders', 'logs', 'dom'],
    requires: 'set-state',
    leansOn: [...UPDATES, 'handlers', 'state-reads', 'force-update', 'render-results'],
    mixesWith: [...TREES, 'timers'],
  },
  surface(
    'refs',
    'Refs are attached and detached in the same order, with the same values.',
    ['logs'],
    ['hook-updates'],
  ),
  surface(
    'context',
    'Every hook, updater and render sees the same context.',
    ['contexts', 'logs', 'dom'],
    ['updaters', 'constructors', 'factory-components'],
  ),
  surface('events', 'The same handlers run, in the same order, and see the same event.', [
    'logs',
    'dom',
  ]),
  surface('forms', 'Form controls show the same live state, and onChange fires alike.', [
    'logs',
    'dom',
    'live',
  ]),
  surface('attributes', 'Props become the same attributes, styles and namespaces.', [
    'dom',
    'live',
  ]),
  surface(
    'classes',
    'createClass merges, binds and behaves alike.',
    ['logs', 'dom'],
    ['batches', 'callbacks', 'updaters', 'context'],
  ),
  surface(
    'children',
    'Children, cloneElement, iterables and keys give the same results.',
    ['logs', 'dom', 'identity'],
    ['refs', 'string-refs'],
  ),
  surface(
    'roots',
    'Several roots mount, update, unmount and pass events alike.',
    ['hooks', 'logs', 'dom'],
    ['batches', 'render-results', 'context', 'handlers'],
  ),
  surface(
    'errors',
    'The same programs throw, at the same point.',
    ['hooks', 'logs', 'dom'],
    [...UPDATES, 'handlers', 'refs', 'classes'],
  ),
  {
    name: 'mixed',
    about: 'Every feature together gives the same whole trace.',
    facets: [...FACETS],
    leansOn: [],
    mixesWith: FEATURE_NAMES,
  },
];

export function findProperty(name: string | undefined): Property | undefined {
  return PROPERTIES.find((property) => property.name === name);
}
