/**
 * Delegation. A handler is never attached to its node. One native listener per event type, on the
 * document, serves them all, and it is added when the first handler for that type is rendered.
 */

import { invariant } from '../../core/invariant.ts';
import { words } from '../../core/words.ts';
import type { Host, Later } from '../host.ts';
import type { Reconciler } from '../host-tree.ts';
import { documentOf, isInteractive } from '../nodes.ts';
import { dispatchNativeEvent } from './dispatch.ts';
import { EVENT_TABLES, MEDIA_EVENTS } from './event-types.ts';

const media = words(MEDIA_EVENTS.toLowerCase());

/** These do not bubble, so the document catches them on their way down. */
const CAPTURED = words('blur cancel close focus scroll');

/** These are heard only on the elements that fire them. */
const NOT_DELEGATED = {
  15: words('invalid load reset submit'),
  16: [...words('invalid reset submit'), ...media],
};

const ELEMENT_EVENTS_IN_15: [tag: string, types: string[]][] = [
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
];

const ELEMENT_EVENTS = {
  15: new Map(ELEMENT_EVENTS_IN_15),
  16: new Map([
    ...ELEMENT_EVENTS_IN_15,
    ['details', ['toggle']],
    ['embed', ['load']],
    ['image', ['error', 'load']],
    ['link', ['error', 'load']],
  ]),
};

/** A reconciler's one native listener, and the types that it hears on each document. */
interface Delegate {
  listener: (native: Event) => void;
  heard: WeakMap<Node, Set<string>>;
  hasSelectHandler: boolean;
}

const delegates = new Map<Reconciler, Delegate>();

function delegateOf(reconciler: Reconciler): Delegate {
  let delegate = delegates.get(reconciler);
  if (!delegate) {
    delegate = {
      listener: (native) => dispatchNativeEvent(native, reconciler),
      heard: new WeakMap(),
      hasSelectHandler: false,
    };
    delegates.set(reconciler, delegate);
  }
  return delegate;
}

/** React 16 has only to listen: it reads a handler from the props when the event comes. */
export function setHandler(host: Host, prop: string, handler: unknown, later: Later): void {
  if (host.version === 15) storeHandler(host, prop, handler, later);
  else if (handler != null) listenAtTop(host, prop);
}

/** In React 15 a handler stops at once when it is removed, but starts only when the DOM is ready. */
function storeHandler(host: Host, prop: string, handler: unknown, later: Later): void {
  if (!handler) {
    if (host.handlers) host.handlers[prop] = undefined;
    return;
  }
  listenAtTop(host, prop);
  later(() => {
    invariant(typeof handler === 'function', 'An event handler must be a function.');
    host.handlers ??= {};
    host.handlers[prop] = handler;
    // React needs the node just now, to work round a fault of Safari's.
    if (prop === 'onClick' && !isInteractive(host.tag)) host.findNode?.();
    if (prop === 'onSelect') delegateOf(host.reconciler).hasSelectHandler = true;
  });
}

function listenAtTop(host: Host, prop: string): void {
  const { listener, heard } = delegateOf(host.reconciler);
  const top = topOf(host);
  const types = heard.get(top) ?? new Set();
  for (const type of EVENT_TABLES[host.version].nativeTypes.get(prop) ?? []) {
    if (types.has(type)) continue;
    heard.set(top, types.add(type));
    if (!NOT_DELEGATED[host.version].includes(type))
      top.addEventListener(type, listener, CAPTURED.includes(type));
  }
}

/** A container may be moved to another window. React 15 stays with the document that it first had. */
function topOf({ place: { container, document }, version }: Host): Node {
  if (container.nodeType === 11) return container;
  return version === 15 ? document : documentOf(container);
}

/** React 15 waits for a first `onSelect`. React 16 starts once it hears all that one would need. */
export function isSelectionWatched(reconciler: Reconciler, page: Document): boolean {
  const { heard, hasSelectHandler } = delegateOf(reconciler);
  if (reconciler.version === 15) return hasSelectHandler;
  return !!EVENT_TABLES[16].nativeTypes
    .get('onSelect')
    ?.every((type) => heard.get(page)?.has(type));
}

/** Some elements listen for their own events, which do not bubble, with or without a handler. */
export function listenOnElement(host: Host, later: Later): void {
  const types = ELEMENT_EVENTS[host.version].get(host.tag);
  if (types) addListeners(host, types, later);
}

function addListeners(host: Host, types: string[], later: Later): void {
  const listener = (native: Event): void => {
    if (host.node) dispatchNativeEvent(native, host.reconciler);
  };
  later(() => {
    for (const type of types) host.node?.addEventListener(type, listener);
  });
}
