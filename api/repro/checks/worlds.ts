/** Checks for a case that says itself what must hold. The expected values are the case's own. */
import { type Code, quoted } from '../../../reports/repro/syntax.ts';
import { type Check, type Checks, type Difference, reading } from './check.ts';

const lookAt = ({ text }: Code): string =>
  /\bdocument\.body\b/.test(text) ? 'visiblePage()' : 'visible(container)';

const screenChecks: Checks = (code, { expected = '' }) => [
  { propose: () => [{ actual: lookAt(code), expected: quoted(expected) }] },
];

/** What is live is what the case has logged as begun, and not yet as ended. */
const lifetimeChecks =
  (begin: string, end: string): Checks =>
  (_, { how, expected = '' }) => {
    const isAboutEnds = how === 'ended twice';
    const removal = 'active.splice(active.indexOf(name), 1)';
    const names = expected ? expected.split(', ').map(quoted) : [];
    const proposal = isAboutEnds
      ? { actual: 'calls', expected: '[]' }
      : { actual: 'active.map(String).sort()', expected: `[${names.join(', ')}]` };
    return [
      {
        keepsLogs: [begin, end],
        declarations: `const active = [];${isAboutEnds ? `\n// Each '${end}' of something that is not active.\nconst calls = [];` : ''}
function log(event, name) {
  if (event === '${begin}') active.push(name);
  else if (event === '${end}' && active.includes(name)) ${removal};${isAboutEnds ? `\n  else if (event === '${end}') calls.push(name);` : ''}
}`,
        propose: () => [proposal],
      },
    ];
  };

const recordingPaints = (code: Code): Omit<Check, 'propose'> => ({
  before: `const paints = recordPaints(() => ${lookAt(code)});`,
  startsAtRest: true,
});

/** The wrong paint must not come. */
const paintChecks: Checks = (code, { actual = '' }) => [
  {
    ...recordingPaints(code),
    propose: () => [{ actual: 'paints', matcher: 'lacks', expected: quoted(actual) }],
  },
];

/** A paint that withdraws an update may have been right earlier. The value only grows, so it gets shorter. */
function withdrawalChecks(code: Code, { expected: name = '' }: Difference): Check[] {
  const start = quoted(`<var>${name}=`);
  return [
    {
      ...recordingPaints(code),
      after: `const seen = paints.flatMap((paint) => paint.split(${start})[1]?.split('<')[0] ?? []);
const keepsUpdates = (value, before = '') => [...before].every((letter) => value.includes(letter)) && value.length >= before.length;`,
      propose: () => [
        {
          actual: 'seen.filter((value, index) => !keepsUpdates(value, seen[index - 1]))',
          expected: '[]',
        },
      ],
    },
  ];
}

/** A breach names an update as `page+a`, and a pending flag by itself. */
const firstPaintChecks =
  (isWanted: boolean): Checks =>
  (code, { expected = '' }) => {
    const [name, letter = '[^<]'] = expected.split('+');
    const shows = `/<var>${name}(\\.[^<=]*)?=[^<]*${letter}/.test(nextPaint)`;
    return [
      {
        before: `const painted = runMicrotasks().then(() => ${lookAt(code)});`,
        after: 'const nextPaint = await painted;',
        propose: () => [{ actual: shows, expected: `${isWanted}` }],
      },
    ];
  };

/** The same screen is right before the transition starts, and once its action is done, unless its result still waits. */
const earlyEndChecks: Checks = (code, { actual = '' }) => [
  {
    keepsLogs: ['done'],
    declarations: 'let isDone = false;\nconst log = () => (isDone = true);',
    before: `const paints = recordPaints(() => isDone || ${lookAt(code)});`,
    startsAtRest: true,
    propose: () => [{ actual: 'paints.slice(1)', matcher: 'lacks', expected: quoted(actual) }],
  },
  {
    ...recordingPaints(code),
    propose: () => [{ actual: 'paints.slice(1, -1)', matcher: 'lacks', expected: quoted(actual) }],
  },
];

const transitionChecks: Checks = (code, difference) =>
  (
    ({ missing: firstPaintChecks(true), 'ends early': earlyEndChecks })[difference.how] ??
    paintChecks
  )(code, difference);

const longTaskChecks: Checks = () => [
  {
    declarations: `let [longestTask, workInTask] = [0, 0];
function work(milliseconds) {
  if (workInTask === 0) queueMicrotask(() => (workInTask = 0));
  longestTask = Math.max(longestTask, (workInTask += milliseconds));
  for (const end = performance.now() + milliseconds; performance.now() < end; );
}`,
    before: 'longestTask = 0;',
    propose: () => [{ actual: 'longestTask', matcher: 'is below', expected: '50' }],
  },
];

const servedNodeChecks: Checks = () => [
  {
    before: "const served = [...container.querySelectorAll('*')];",
    startsAtRest: true,
    propose: () => [
      {
        actual: 'served.filter((node) => !node.isConnected).map((node) => node.localName)',
        expected: '[]',
      },
    ],
  },
];

/** Two builds keep every law, and paint differently. The previous one gives the expected paints. */
export const otherPaintChecks: Checks = (code, { how }) => [
  how === 'at rest'
    ? { propose: reading(lookAt(code)) }
    : { ...recordingPaints(code), startsAtRest: false, propose: reading('paints') },
];

/** By law. That of rest is judged like any other program that never finishes. */
export const WORLD_CHECKS: Record<string, Checks> = {
  screen: screenChecks,
  effects: lifetimeChecks('effect', 'cleanup'),
  unmount: lifetimeChecks('mount', 'unmount'),
  refs: lifetimeChecks('attach', 'detach'),
  tearing: paintChecks,
  atomic: paintChecks,
  transitions: paintChecks,
  hydration: servedNodeChecks,
  urgent: firstPaintChecks(true),
  deferred: firstPaintChecks(false),
  pending: transitionChecks,
  optimistic: transitionChecks,
  layout: paintChecks,
  yields: longTaskChecks,
  order: (code, difference) =>
    (difference.how === 'withdrawn' ? withdrawalChecks : paintChecks)(code, difference),
};
