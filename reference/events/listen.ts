/**
 * Delegation. A handler is only stored on its instance. One native listener per event type, on the
 * document, serves them all, and it is added when the first handler for that type is rendered.
 */
import type { HostInstance } from '../host.ts';
import { invariant } from '../invariant.ts';
import type { MountReadyQueue } from '../reconcile.ts';
import { words } from '../words.ts';
import { dispatchNativeEvent } from './dispatch.ts';
import { MEDIA_EVENTS, nativeTypesFor } from './event-types.ts';
import type { Handler } from './synthetic-event.ts';

/** These do not bubble, so the document catches them on their way down. */
const CAPTURED = words('blur focus scroll');

/** These are heard only on the elements that fire them. */
const NOT_DELEGATED = words('invalid load reset submit');

const media = words(MEDIA_EVENTS.toLowerCase());
const ELEMENT_EVENTS = new Map([
  ['audio', media],
  ['video', media],
  ['form', ['reset', 'submit']],
  ['iframe', ['load']],
  ['object', ['load']],
  ['img', ['error', 'load']],
  ['source', ['error']],
  ['input', ['invalid']],
  ['select', ['invalid']],
  ['textarea', ['invalid']],
]);

const listeningFor = new WeakMap<Node, Set<string>>();

/** A handler stops at once when it is removed, but starts only when the DOM is ready. */
export function setHandler(
  host: HostInstance,
  prop: string,
  handler: unknown,
  mountReady: MountReadyQueue,
): void {
  if (!handler) {
    if (host.handlers) host.handlers[prop] = undefined;
    return;
  }
  const { container } = host.place;
  listenAtTop(container.nodeType === 11 ? container : container.ownerDocument, prop);
  mountReady.push(() => {
    invariant(typeof handler === 'function', 'An event handler must be a function.');
    host.handlers ??= {};
    host.handlers[prop] = handler as Handler;
  });
}

function listenAtTop(top: Node, prop: string): void {
  const props = listeningFor.get(top) ?? new Set();
  if (props.has(prop)) return;
  listeningFor.set(top, props.add(prop));
  for (const type of nativeTypesFor(prop)) {
    // The DOM ignores a second request for the same listener and type.
    if (!NOT_DELEGATED.includes(type)) {
      top.addEventListener(type, dispatchNativeEvent, CAPTURED.includes(type));
    }
  }
}

/** Some elements listen for their own events, which do not bubble, with or without a handler. */
export function listenOnElement(host: HostInstance, mountReady: MountReadyQueue): void {
  const types = ELEMENT_EVENTS.get(host.tag);
  if (!types) return;
  const listener = (event: Event): void => {
    if (host.node) dispatchNativeEvent(event);
  };
  mountReady.push(() => {
    for (const type of types) host.node?.addEventListener(type, listener);
  });
}
