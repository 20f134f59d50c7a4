/**
 * What React's documentation promises of timing. A library need not make these promises, so each has
 * a probe, and worlds hold a library only to those whose probe it passes.
 */
import type { Probe } from '../probe/probe.ts';
import { functionOf, render, step } from '../probe/write.ts';
import type { Family } from './family.ts';

const OF_TRANSITIONS = {
  parent: 'transitions',
  uses: 'real-transitions',
  isVariant: true,
} as const;

export const features = {
  'urgent-updates': {
    about: "a click's update in the next paint, ahead of any transition",
    promise: 'urgent',
    ...OF_TRANSITIONS,
  },
  'pending-flags': {
    about: 'isPending from the start of a transition until its result is shown',
    promise: 'pending',
    ...OF_TRANSITIONS,
  },
  'awaited-actions': {
    about: 'isPending for as long as an async action runs',
    promise: 'pending',
    ...OF_TRANSITIONS,
    uses: 'pending-flags',
  },
  'optimistic-values': {
    about: 'an optimistic value at once, and for as long as its action runs',
    promise: 'optimistic',
    ...OF_TRANSITIONS,
    parent: 'optimistic',
  },
  'layout-updates': {
    about: 'what a layout effect sets in the same paint',
    promise: 'layout',
    parent: 'layout-effects',
    isVariant: true,
  },
  'deferred-renders': {
    about: 'deferred values that hold up no urgent update',
    promise: 'deferred',
    ...OF_TRANSITIONS,
    parent: 'deferred-values',
  },
  'time-slicing': {
    about: "a transition's render in short tasks",
    promise: 'yields',
    ...OF_TRANSITIONS,
  },
} satisfies Family['features'];

const STATE =
  "const [page, setPage] = React.useState('page='); React.useEffect(() => { add = (letter) => setPage((text) => text + letter); });";
const WAITS = "if (page.includes('w')) throw new Promise(() => {});";
const MOUNT = step(
  'ReactDOM.createRoot(container).render(<React.Suspense fallback="loading"><A /></React.Suspense>)',
);

const stepWith = (code: string, options: string): string => `step(() => ${code}, { ${options} });`;

const inClick = (code: string): string =>
  `{ container.addEventListener('click', () => ${code}, { once: true }); container.click(); }`;

/** `A` shows its state `page`, and then `more`. Its steps claim the promise, so a breach fails the probe. */
const claiming = (lines: string[], more: string, steps: string[], ends: string): Probe => ({
  using: ['effects', 'hook-updaters'],
  program: [
    'let add, start;',
    functionOf('A', `<div><var>{page}</var>${more}</div>`, STATE, ...lines),
    ...steps,
  ],
  ends,
});

const handingOut = (name: string): string => `React.useEffect(() => { start = ${name}; });`;

const PENDING = ['const [isPending, begin] = React.useTransition();', handingOut('begin')];
const SHOWS_PENDING = "<var>user={isPending ? 'pending' : ''}</var>";

export const probes: Family['probes'] = {
  'urgent-updates': claiming(
    [WAITS],
    '',
    [
      MOUNT,
      step("React.startTransition(() => add('w'))"),
      stepWith(inClick("add('a')"), "urgent: ['page+a']"),
    ],
    'page=a',
  ),
  'pending-flags': claiming(
    [...PENDING, WAITS],
    SHOWS_PENDING,
    [MOUNT, stepWith(inClick("start(() => add('w'))"), "pending: 'user', result: 'page+w'")],
    'page=user=pending',
  ),
  'awaited-actions': claiming(
    PENDING,
    SHOWS_PENDING,
    [
      "async function save() { await pause(); log('done', 'save'); }",
      MOUNT,
      stepWith(inClick('start(save)'), "pending: 'user', action: 'save'"),
    ],
    'page=user=',
  ),
  'optimistic-values': claiming(
    ["const [user, setUser] = React.useOptimistic('user=');", handingOut('setUser')],
    '<var>{user}</var>',
    [
      "async function save() { start((text) => text + 'a'); await pause(); log('done', 'save'); }",
      MOUNT,
      stepWith('React.startTransition(save)', "optimistic: ['user+a'], action: 'save'"),
    ],
    'page=user=',
  ),
  'layout-updates': claiming(
    [
      'const [copy, setCopy] = React.useState(page);',
      'React.useLayoutEffect(() => { setCopy(() => page); }, [page]);',
    ],
    '<var>copy.{copy}</var>',
    [render('<A />'), stepWith("add('a')", "layout: ['copy']")],
    'page=acopy.page=a',
  ),
  'deferred-renders': claiming(
    ['const late = React.useDeferredValue(page);', WAITS.replace('page', 'late')],
    '<var>late.{late}</var>',
    [MOUNT, stepWith(inClick("add('w')"), "deferred: ['late+w']")],
    'page=wlate.page=',
  ),
  'time-slicing': claiming(
    [],
    '<Slow /><Slow /><Slow />',
    [
      'function Slow() { work(30); return <i />; }',
      MOUNT,
      stepWith("React.startTransition(() => add('a'))", 'yields: true'),
    ],
    'page=a',
  ),
};

export const logs: Family['logs'] = { done: { runs: 'the end of an action' } };
