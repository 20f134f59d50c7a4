/** The features that only worlds use, their probes, and the two properties that search worlds. */
import type { Feature } from '../features.ts';
import { type Probe, type Probes, render, step } from '../probe/probe.ts';
import type { Property } from '../properties.ts';

const calling = (line: string, shown = 'n'): Probe => ({
  program: [`function A() { ${line} return <div>{${shown}}</div>; }`, render('<A />')],
  ends: 'a',
});

const WITH_STATE =
  "let set; function A() { const [n, setN] = React.useState('a'); set = setN; if (n === 'c') throw new Promise(() => {}); return <div>{n}</div>; }";

export const WORLD_PROBES: Probes = {
  'concurrent-roots': {
    program: [step('ReactDOM.createRoot(container).render(<div>a</div>)')],
    ends: 'a',
  },
  transitions: {
    program: [WITH_STATE, render('<A />'), step("React.startTransition(() => set('b'))")],
    ends: 'b',
  },
  'real-transitions': {
    using: ['concurrent-roots', 'thrown-promises'],
    program: [
      WITH_STATE,
      step(
        'ReactDOM.createRoot(container).render(<React.Suspense fallback="b"><A /></React.Suspense>)',
      ),
      step("React.startTransition(() => set('c'))"),
    ],
    ends: 'a',
  },
  'deferred-values': calling("const n = React.useDeferredValue('a');"),
  stores: calling("const n = React.useSyncExternalStore(() => () => {}, () => 'a');"),
  optimistic: calling("const [n] = React.useOptimistic('a');"),
  'action-state': calling("const [n] = React.useActionState((state) => state, 'a');"),
  'effect-events': calling('React.useEffectEvent(() => {});', "'a'"),
  use: {
    program: [
      "const promise = Promise.resolve('a');",
      'const A = () => <div>{React.use(promise)}</div>;',
      render('<React.Suspense fallback={null}><A /></React.Suspense>'),
    ],
    ends: 'a',
  },
  activity: {
    program: [render('<React.Activity mode="visible"><div>a</div></React.Activity>')],
    ends: 'a',
  },
};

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
