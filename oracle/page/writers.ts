/**
 * Learns which code changed the DOM. Every method and setter of a node is wrapped, and after each
 * call an observer is asked what that changed, since one change can be made in so many ways.
 */
import type { Fields } from '../trace.ts';

type Call = (this: unknown, ...args: unknown[]) => unknown;

/** Enough to get past the frames of jsdom and of the harness. */
const FRAMES = 40;
const OBSERVED = { attributes: true, childList: true, characterData: true, subtree: true };

const RealObserver = MutationObserver;
const { takeRecords, observe } = RealObserver.prototype;
const originals = new Map<object, PropertyDescriptorMap>();
let writers = new WeakMap<object, Fields>();
let observer: MutationObserver | undefined;
let isInside = false;

export function captureStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}

/** Ends what the last run began, and begins anew if `isWanted`. */
export function watchWriters(isWanted: boolean): void {
  observer?.disconnect();
  observer = undefined;
  for (const [prototype, members] of originals) Object.defineProperties(prototype, members);
  originals.clear();
  if (!isWanted) return;
  writers = new WeakMap();
  isInside = false;
  observer = new RealObserver(() => {});
  for (const sample of [document.createTextNode(''), document.body.style]) instrument(sample);
  instrument(document, /^createElement/);
  adopt(document.body);
}

/** Keyed by the element's indices among elements, from its container down, and then the change. */
export function writersOfPage(parent: Element = document.body, path = ''): Fields {
  const all: Fields = {};
  for (const [change, stack] of Object.entries(writers.get(parent) ?? {}))
    all[path + change] = stack;
  for (const [index, child] of [...parent.children].entries())
    Object.assign(all, writersOfPage(child, `${path}${index} `));
  return all;
}

function adopt(element: Element): void {
  observe.call(observer, element, OBSERVED);
  instrument(element);
}

function instrument(sample: object, names = /^(?!constructor$)/): void {
  let prototype = Object.getPrototypeOf(sample);
  for (; !isShared(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (originals.has(prototype)) continue;
    const members = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([name, { set, value, configurable }]) =>
        configurable && names.test(name) && (set || typeof value === 'function'),
    );
    originals.set(prototype, Object.fromEntries(members));
    for (const [name, { set, value }] of members) {
      const wrapped = set ? { set: noting(set as Call, name) } : { value: noting(value) };
      Object.defineProperty(prototype, name, wrapped);
    }
  }
}

const isShared = (prototype: object): boolean =>
  prototype === EventTarget.prototype || !Object.getPrototypeOf(prototype);

function noting(original: Call, property?: string): Call {
  return function (...args) {
    const result = withWholeStack(() => original.apply(this, args));
    if (isInside || !observer) return result;
    isInside = true;
    if (this === document && result instanceof Element) adopt(result);
    if (property) note(this, `.${property}`);
    for (const record of takeRecords.call(observer)) noteRecord(record);
    isInside = false;
    return result;
  };
}

/** jsdom's own frames fill the stack of an error that it throws, and leave no room for the caller's. */
function withWholeStack(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (error instanceof DOMException) Reflect.set(error, 'stack', captureStack());
    throw error;
  }
}

function noteRecord({ type, target, attributeName, addedNodes }: MutationRecord): void {
  if (type === 'attributes') note(target, `@${attributeName}`);
  else note(type === 'childList' ? target : target.parentNode, 'children');
  for (const node of addedNodes) note(node, 'placed');
}

function note(node: unknown, change: string): void {
  if (node instanceof Element)
    writers.set(node, { ...writers.get(node), [change]: captureStack() });
}
