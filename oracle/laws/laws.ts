/** Statements that hold for any correct reconciler, whatever its timing. See `docs/laws.md`. */

export const LAWS = {
  screen: 'the screen equals a fresh mount',
  keys: 'a keyed child keeps its node and its state',
  unmount: 'what mounted is unmounted exactly once',
  refs: 'a ref holds its node while that is mounted',
  updates: 'no update is lost',
  callbacks: 'each callback runs exactly once',
  context: "a reader sees its provider's present value",
  effects: 'every effect is cleaned up exactly once',
  portals: "a portal's content leaves with its owner",
  fallbacks: 'a fallback goes once its promise is resolved',
  markup: 'markup parses to what a client mount shows',
  escaping: 'text and attribute values never become markup',
  tearing: 'in one paint, all readers of a value agree',
  order: 'updates are shown in order, and are not withdrawn',
  atomic: 'the updates of one batch appear together',
  transitions: 'a transition does not replace content with a fallback',
  hydration: 'server markup that nothing has changed keeps its nodes',
  rest: 'the work runs out, even while a promise is pending',
  urgent: 'an update from a click or flushSync is in the next paint',
  pending: 'a transition is pending from its start until its result is shown',
  optimistic: 'an optimistic value is shown at once, and for as long as its action runs',
  layout: 'what a layout effect sets is in the same paint',
  deferred: 'a deferred value holds up no urgent update',
  yields: "a transition's slow render does not take one long task",
};

/** What two of them come to in a case that says itself what must hold. */
export const AT_REST = {
  screen: "at rest, the screen shows the app's state",
  effects: 'at rest, just the visible components have live effects',
};

export type Law = keyof typeof LAWS;

/** `way` tells apart the ways to break one law, so that a frequent one does not hide the others. */
export type Accuse = (law: Law, way: string, sentence: string) => void;
