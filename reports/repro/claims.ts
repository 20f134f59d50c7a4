/** The name of a printed test: what holds once the fault is fixed. */
import type { Description } from '../../oracle/difference.ts';

/** By law, or by law and the way in which it was broken. */
const OF_LAWS: Record<string, string> = {
  screen: 'the page shows what was last rendered',
  'screen attributes': 'an update leaves the attributes that a fresh mount gives',
  keys: 'a keyed child keeps its node and its state',
  unmount: 'a component is mounted and unmounted exactly once',
  'unmount called afterwards': 'a component is not called after it has unmounted',
  refs: 'a ref holds its node while that is mounted, and no longer',
  updates: 'no update is lost',
  callbacks: 'a callback runs exactly once',
  context: "a component sees its provider's present value",
  effects: 'each effect is cleaned up exactly once',
  'effects missing': 'the effects of a visible component have run',
  'effects outdated': 'an effect runs again with the present value',
  portals: "a portal's content leaves with its owner",
  fallbacks: 'the content is shown once its promise is resolved',
  markup: 'server markup shows what the client does',
  escaping: 'text and attribute values are escaped in server markup',
  tearing: 'all readers of a value agree in each paint',
  order: 'updates are shown in order, and are not withdrawn',
  atomic: 'the updates of one batch appear together',
  transitions: 'a transition does not replace content with a fallback',
  hydration: "hydration keeps the server's nodes",
  urgent: 'an urgent update is in the next paint',
  pending: 'a transition is pending until its result is shown, and no longer',
  optimistic: 'an optimistic value is shown while its action runs',
  layout: "a layout effect's update is in the same paint",
  deferred: 'a deferred value does not hold up an urgent update',
  yields: 'a transition is rendered in short tasks',
  rest: 'the library stops rendering while it waits',
};

const OF_OTHERS: Record<string, string> = {
  throws: 'nothing throws',
  'never finishes': 'rendering comes to an end',
  'does not throw': 'an error is thrown',
  'node reused': "an element does not get another's node",
  'node recreated': 'an element keeps its node',
  instances: 'the right instances survive the update',
  moves: 'the right nodes are moved',
};

export function claimOf({ aspect, how, subject, name, calls = [] }: Description): string {
  const [call, other] = calls.map(({ kind, label, runs }) =>
    kind === 'log' ? (runs ?? `"${label}"`) : label,
  );
  switch (aspect) {
    case 'law':
      return OF_LAWS[`${subject} ${how}`] ?? OF_LAWS[`${subject}`] ?? `the law of ${subject} holds`;
    case 'dom':
      return `the page shows the right ${how === 'text' ? 'text' : 'nodes, in the right order'}`;
    case 'attribute':
      return `the ${name} attribute is ${how === 'extra' ? 'absent' : 'set to the right value'}`;
    case 'paints':
      return 'the page is painted as it was before';
    case 'live':
      return `an element has the right live ${name}`;
    case 'calls':
      if (how === 'other instance') return `${call} runs on the right instance`;
      if (how !== 'order') return `${call} runs as often as it should`;
      return call === other ? `${call} runs in the right order` : `${call} runs before ${other}`;
    case 'values':
    case 'convention':
      return `${call} sees the right ${name}`;
    default:
      return OF_OTHERS[how] ?? 'the case runs as it should';
  }
}
