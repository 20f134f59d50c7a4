/** The properties: what is generated for each, and which part of the trace it compares. */
import { TRACE_PARTS, type TracePart } from '../oracle/trace.ts';
import { FEATURE_NAMES, FEATURES, type Feature, family } from './features.ts';
import { CONCURRENT, WORLD_PROPERTIES } from './worlds/features.ts';

export interface Property {
  name: string;
  about: string;
  traceParts: TracePart[];
  /** If it is not the oracle. */
  judge?: 'model';
  /** Its language is that of worlds, and so many count as one run. */
  worldsPerRun?: number;
  /** Without this feature the property cannot be checked. It is on in every scenario. */
  requires?: Feature;
  /** Its own features: drawn more often, and their constructs weigh more. */
  leansOn: Feature[];
  /** In the focus of every scenario. */
  alwaysFocusOn?: Feature[];
  /** Drawn now and then, to give its own features something to act on. */
  mixesWith: Feature[];
  /** The least and the most steps that follow a scenario's opening, if not the usual. */
  steps?: [least: number, most: number];
}

/** Whatever the order of hooks, and however late an update is flushed, these settle the same. */
const TREES: Feature[] = [
  'keys',
  ...family('holes'),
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
  'hooks',
  'hook-values',
];
/** One element for both would be shared with the server, which no application can do. */
const UNSHARED_TREES = TREES.filter((feature) => feature !== 'reused-elements');
const LISTS: Feature[] = [
  'keys',
  'long-lists',
  'holes',
  'arrays',
  'pass-children',
  'empty-renders',
];
/** What stands between a parent and its children without a node of its own. */
const GROUPS: Feature[] = ['fragments', 'fragment-results'];
const SKIPS: Feature[] = ['memo', 'memo-comparers', ...family('memo-hooks')];
const HOOK_UPDATES: Feature[] = [
  'batches',
  'handlers',
  'update-bursts',
  'hook-updaters',
  'flush-sync',
];
const UPDATES: Feature[] = ['batches', 'updaters', 'callbacks', 'hook-updates'];
const CONTROLS: Feature[] = [
  'forms',
  'input-types',
  'checkboxes',
  'radios',
  'textareas',
  'selects',
  'multiple-selects',
];
/** What a server runs of a component. */
const FIRST_RENDERS: Feature[] = [
  'constructors',
  'hook-updates',
  'context',
  'derived-state',
  'unsafe-lifecycles',
  'render-updates',
  'create-context',
  'context-hooks',
];

function familyProperty(
  name: Feature,
  about: string,
  traceParts: TracePart[],
  also: Feature[] = [],
): Property {
  return {
    name,
    about,
    traceParts,
    requires: name,
    leansOn: family(name),
    mixesWith: [...TREES, ...also],
  };
}

/**
 * For a family whose features all vary one construct, which is therefore always in focus. It also
 * favours those that it `meets`, which have too many prerequisites to be on by chance.
 */
function focusedProperty(
  name: Feature,
  about: string,
  traceParts: TracePart[],
  also: Feature[],
  meets: Feature[] = [],
): Property {
  const property = familyProperty(name, about, traceParts, also);
  return { ...property, leansOn: [...property.leansOn, ...meets], alwaysFocusOn: [name] };
}

/** Leaves the family of `other` to a property of its own. */
function except(other: Feature, property: Property): Property {
  const leansOn = property.leansOn.filter((feature) => !family(other).includes(feature));
  return { ...property, leansOn };
}

const ROWS: Property[] = [
  {
    name: 'dom',
    about: 'The settled DOM is the same after each step.',
    traceParts: ['dom'],
    leansOn: LISTS,
    mixesWith: [...TREES, 'duplicate-keys', ...GROUPS, 'memo', ...family('create-context')],
  },
  ...WORLD_PROPERTIES,
  {
    name: 'identity',
    about: 'The same DOM nodes and instances survive each update.',
    traceParts: ['identity'],
    leansOn: LISTS,
    mixesWith: [...TREES, 'duplicate-keys', ...GROUPS, 'memo', ...family('create-context')],
  },
  {
    name: 'moves',
    about: 'The same surviving nodes are moved. A better diff may rightly differ here.',
    traceParts: ['moves'],
    requires: 'keys',
    leansOn: LISTS,
    mixesWith: [...TREES, ...GROUPS],
  },
  {
    name: 'lifecycle',
    about: 'Hooks run in the same order, with the same arguments, and see the same things.',
    traceParts: ['hooks', 'logs'],
    requires: 'components',
    leansOn: [
      'constructors',
      'dom-reads',
      'should-update',
      'hook-updates',
      'set-state',
      'reused-elements',
      'pure-components',
      'derived-state',
      'snapshots',
      'unsafe-lifecycles',
    ],
    mixesWith: [...TREES, 'batches', 'factory-components', 'falsy-verdicts', 'state-writes'],
  },
  {
    name: 'batching',
    about: 'Updates are batched alike: in a batch, a handler or a hook, and outside them.',
    traceParts: ['renders', 'logs', 'dom'],
    requires: 'set-state',
    leansOn: [...UPDATES, 'handlers', 'state-reads', 'force-update', 'render-results'],
    mixesWith: [...TREES, 'timers', 'derived-state', 'flush-sync'],
  },
  familyProperty(
    'refs',
    'Refs are attached and detached in the same order, with the same values.',
    ['logs'],
    ['hook-updates', 'memo', 'memo-classes', 'ref-hooks', ...GROUPS],
  ),
  familyProperty(
    'context',
    'Every hook, updater and render sees the same context.',
    ['contexts', 'logs', 'dom'],
    ['updaters', 'constructors', 'factory-components', 'memo', 'create-context'],
  ),
  familyProperty('events', 'The same handlers run, in the same order, and see the same event.', [
    'logs',
    'dom',
  ]),
  familyProperty('forms', 'Form controls show the same live state, and onChange fires alike.', [
    'logs',
    'dom',
    'live',
  ]),
  familyProperty('attributes', 'Props become the same attributes, styles and namespaces.', [
    'dom',
    'live',
  ]),
  familyProperty(
    'classes',
    'createClass merges, binds and behaves alike.',
    ['logs', 'dom'],
    ['batches', 'callbacks', 'updaters', 'context'],
  ),
  {
    ...familyProperty(
      'children',
      'Children, cloneElement, iterables and keys give the same results.',
      ['logs', 'dom', 'identity'],
      ['refs', 'string-refs'],
    ),
    leansOn: ['children', ...family('clone-element'), 'iterables', 'awkward-keys'],
  },
  familyProperty(
    'roots',
    'Several roots mount, update, unmount and pass events alike.',
    ['hooks', 'logs', 'dom'],
    ['batches', 'render-results', 'context', 'handlers'],
  ),
  except(
    'did-catch',
    focusedProperty(
      'errors',
      'The same programs throw, at the same point.',
      ['hooks', 'logs', 'dom'],
      [...UPDATES, 'handlers', 'refs', 'classes', 'did-catch'],
    ),
  ),
  {
    ...focusedProperty(
      'fragments',
      'Fragments, and arrays and text from render, keep the same nodes in the same order.',
      ['dom', 'identity'],
      [],
    ),
    leansOn: [...GROUPS, 'keys', 'holes', 'arrays', 'empty-renders', 'pass-children'],
  },
  focusedProperty(
    'portals',
    'Portals fill and leave their containers, and pass events on, alike.',
    ['dom', 'identity', 'logs'],
    GROUPS,
  ),
  except(
    'effects',
    focusedProperty(
      'hooks',
      'State, reducers and memos hold the same values, and cause the same renders.',
      ['renders', 'logs', 'dom'],
      [...HOOK_UPDATES, ...family('memo'), ...GROUPS],
    ),
  ),
  focusedProperty(
    'effects',
    'Effects and their cleanups run at the same points, and see the same things.',
    ['hooks', 'logs', 'dom'],
    [
      ...HOOK_UPDATES,
      ...SKIPS,
      'reducers',
      'ref-hooks',
      'render-updates',
      'roots',
      'refs',
      'fragments',
    ],
  ),
  focusedProperty(
    'create-context',
    'Every reader sees the same value, and renders when that changes.',
    ['renders', 'contexts', 'logs', 'dom'],
    [...SKIPS, 'batches', 'update-bursts', 'fragments', 'portals'],
  ),
  focusedProperty(
    'did-catch',
    'The same boundary catches each error, and recovers alike.',
    ['hooks', 'logs', 'dom'],
    [
      ...UPDATES,
      ...family('effects'),
      ...GROUPS,
      'refs',
      'derived-state',
      'snapshots',
      'create-context',
      'portals',
    ],
    ['layout-effects'],
  ),
  focusedProperty(
    'suspense',
    'The same fallbacks show, and what was suspended comes back alike.',
    ['hooks', 'logs', 'dom', 'identity'],
    [
      ...family('effects'),
      ...GROUPS,
      'memo',
      'refs',
      'forward-ref',
      'create-context',
      'context-hooks',
      'portals',
      'errors',
      'did-catch',
      'derived-errors',
      'context',
    ],
    ['layout-effects', 'forward-ref'],
  ),
  focusedProperty(
    'action-props',
    'The actions of forms run, reset their fields and show as pending alike.',
    ['logs', 'dom', 'live'],
    ['forms', 'memo', 'hook-updaters', 'reducers', 'fragments', 'portals'],
  ),
  except('hydration', {
    name: 'server',
    about: 'The markup parses to the same DOM, and the same hooks run.',
    traceParts: ['hooks', 'logs', 'dom', 'live'],
    requires: 'server',
    leansOn: [...family('server'), ...family('attributes'), ...CONTROLS, ...FIRST_RENDERS],
    mixesWith: [
      ...TREES,
      ...GROUPS,
      ...SKIPS,
      ...family('hooks'),
      ...family('classes'),
      'updaters',
      'callbacks',
      'state-writes',
      'context-type',
      'refs',
      'forward-ref',
      'iterables',
      'children',
      'object-attributes',
      'object-fields',
      'value-links',
      'strict-mode',
    ],
    steps: [0, 0],
  }),
  {
    name: 'hydration',
    about:
      "Over a library's own markup the same nodes are kept, and updates and events work alike.",
    traceParts: ['logs', 'dom', 'live', 'identity'],
    requires: 'hydration',
    leansOn: [
      ...family('hydration').filter((name) => !family('suspense-markup').includes(name)),
      ...CONTROLS,
      'handlers',
      'refs',
      'inner-html',
      'effects',
      ...GROUPS,
    ],
    mixesWith: [
      ...UNSHARED_TREES,
      'special-characters',
      'attributes',
      'styles',
      'svg',
      'events',
      'element-events',
      'focus',
      'dom-reads',
      'hook-updates',
      'render-results',
      'layout-effects',
      'create-context',
      'memo',
      'ids',
    ],
    steps: [0, 0],
  },
  {
    name: 'suspense-markup',
    about: 'Markup with Suspense in it is taken over alike, also while parts of it wait.',
    traceParts: ['logs', 'dom', 'identity'],
    requires: 'suspense-markup',
    alwaysFocusOn: ['late-hydration'],
    leansOn: [...family('suspense-markup'), 'should-update', 'pure-components', 'memo', 'ids'],
    mixesWith: [...UNSHARED_TREES, ...GROUPS, 'handlers', 'refs', 'effects', 'create-context'],
    steps: [0, 0],
  },
  {
    name: 'page',
    about: "Other scripts' edits, frames, selections and typing are met alike.",
    traceParts: ['logs', 'dom', 'live'],
    leansOn: [
      ...family('page-edits'),
      'frames',
      'other-documents',
      'select-events',
      'before-input',
    ],
    mixesWith: [...TREES, ...GROUPS, 'handlers', 'attributes', 'styles'],
    steps: [1, 2],
  },
  {
    name: 'rarities',
    about: 'Objects as values, and the API that few applications use, behave alike.',
    traceParts: ['logs', 'dom', 'live', 'identity'],
    leansOn: [
      'object-keys',
      'object-attributes',
      'object-fields',
      'odd-objects',
      'updater-calls',
      'subclasses',
      'class-shapes',
      'factories',
      'dom-factories',
      'create-mixin',
      'prop-types',
      'value-links',
      'strict-mode',
      'profiler',
    ],
    mixesWith: [
      ...TREES,
      ...family('attributes'),
      'classes',
      'autobinding',
      'batches',
      'callbacks',
    ],
    steps: [1, 2],
  },
  {
    name: 'mixed',
    about: 'Every feature of the client together gives the same whole trace.',
    traceParts: [...TRACE_PARTS],
    leansOn: [],
    mixesWith: FEATURE_NAMES.filter(
      (feature) =>
        ![...family('server'), ...CONCURRENT].includes(feature) && !FEATURES[feature].promise,
    ),
  },
];

/** Any program may be compiled for the automatic runtime. */
export const PROPERTIES: Property[] = ROWS.map((row) => ({
  ...row,
  mixesWith: [...new Set([...row.mixesWith, ...family('jsx-runtime')])],
}));

export function findProperty(name: string | undefined): Property | undefined {
  return PROPERTIES.find((property) => property.name === name);
}

/** Whether most of its programs try `DrawOptions.words`. */
export const takesWords = ({ leansOn }: Property): boolean =>
  leansOn.some((feature) => FEATURES[feature].takesWords);
