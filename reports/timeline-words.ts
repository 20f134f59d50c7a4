/** The laws of a timeline in English. The library is held to what the case says, not to an oracle. */
import type { Description } from '../oracle/difference.ts';

const code = (text = ''): string => (text ? `\`${text}\`` : 'nothing');

/** A step writes an update as `page+a`. */
const update = (text = ''): string => text.replace(/(.*)\+(.*)/, 'the update "$2" of $1');

const screen = ({ expected, actual }: Description): string =>
  `the screen should come to rest as ${code(expected)} but is ${code(actual)}`;

const alive =
  (what: string) =>
  ({ how, expected, actual }: Description): string =>
    how === 'ended twice'
      ? `${code(actual)} ends without being among the ${what}`
      : `the ${what} should be ${code(expected)} but are ${code(actual)}`;

/** By law: its sentence, and a title for each way to break it. */
const WORDS: Record<string, [(breach: Description) => string, Record<string, string>]> = {
  screen: [
    screen,
    {
      stuck: 'A fallback stays for good',
      stale: 'The screen ends up with a wrong value',
      misplaced: 'Content ends up in the wrong order',
      content: 'The screen ends up with the wrong content',
    },
  ],
  effects: [
    alive('live effects'),
    {
      'left over': 'An effect is left without its cleanup',
      missing: 'A visible component lacks its effect',
      outdated: 'An effect holds an outdated value',
      'ended twice': 'A cleanup runs twice',
    },
  ],
  unmount: [
    alive('mounted instances'),
    {
      'left over': 'An instance that has gone is not unmounted',
      missing: 'A visible instance is not mounted',
      outdated: 'The wrong instance is mounted',
      'ended twice': 'An instance is unmounted without being mounted',
    },
  ],
  refs: [
    alive('attached refs'),
    {
      'left over': 'A ref is not cleared',
      missing: 'A ref is empty while its node is shown',
      outdated: 'The wrong ref is set',
    },
  ],
  tearing: [
    ({ expected, actual }) => `a paint shows two values of ${expected}: ${code(actual)}`,
    { values: 'One paint shows two values of the same thing' },
  ],
  order: [
    ({ how, expected, actual }) =>
      `a paint shows ${expected} with an update ${how}: ${code(actual)}`,
    {
      reordered: 'Updates are shown out of order',
      withdrawn: 'An update that was shown is withdrawn',
    },
  ],
  atomic: [
    ({ expected, actual }) =>
      `a paint shows only a part of the batch "${expected}": ${code(actual)}`,
    { split: 'A batch of updates is shown in parts' },
  ],
  transitions: [
    ({ actual }) => `a fallback hides content that no urgent update made wait: ${code(actual)}`,
    { fallback: 'A fallback replaces content that should have stayed' },
  ],
  hydration: [
    ({ expected }) => `the server's \`<${expected}>\` is gone, though no update had to replace it`,
    { replaced: "Hydration throws away the server's nodes" },
  ],
  rest: [
    () => 'the library should wait, but it schedules one task after another',
    { busy: 'It renders without pause' },
  ],
  urgent: [
    ({ expected, actual }) => `the next paint lacks ${update(expected)}: ${code(actual)}`,
    { late: 'An urgent update misses the next paint' },
  ],
  pending: [
    ({ how, expected, actual }) =>
      how === 'ends late'
        ? `a paint shows ${expected} as pending beside the transition's result: ${code(actual)}`
        : `a paint does not show ${expected} as pending, though its transition is not over: ${code(actual)}`,
    {
      missing: 'A transition is not shown as pending when it starts',
      'ends early': 'A transition stops being pending before it is over',
      'ends late': 'A transition is still pending when its result is shown',
    },
  ],
  optimistic: [
    ({ expected, actual }) =>
      `a paint lacks ${update(expected)}, which is optimistic, though its transition is not over: ${code(actual)}`,
    {
      missing: 'An optimistic value is not shown at once',
      'ends early': 'An optimistic value goes before its transition is over',
    },
  ],
  layout: [
    ({ expected, actual }) =>
      `a paint comes before the update that a layout effect makes to ${expected}: ${code(actual)}`,
    { late: "A layout effect's update misses the paint" },
  ],
  deferred: [
    ({ expected, actual }) =>
      `the urgent paint already has ${update(expected)}, which is deferred: ${code(actual)}`,
    { 'at once': 'A deferred value is rendered with the urgent update' },
  ],
  yields: [
    ({ expected }) =>
      `a transition should be rendered in slices, but one task takes ${expected} ms`,
    { 'long task': 'A transition is rendered in one long task' },
  ],
};

export function timelineWording(
  breach: Description,
): { title: string; sentence: string } | undefined {
  const [sentence, titles] = WORDS[breach.subject ?? ''] ?? [];
  const title = titles?.[breach.how];
  return title && sentence ? { title, sentence: sentence(breach) } : undefined;
}
