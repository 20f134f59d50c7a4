/**
 * A spot is the one observation in which two traces differ. It can be read in any trace of the same
 * program, so a third party can take sides on it, whatever else that party does differently.
 */
import type { Change, Difference } from './difference.ts';
import { isCrash } from './oracle-bugs.ts';
import {
  type BreachEvent,
  type CallEvent,
  type DomEvent,
  type ElementSnapshot,
  failureOf,
  type NodeSnapshot,
  type Trace,
} from './trace.ts';

export interface Spot {
  /** Undefined if the trace has no such place, as when it ended earlier. */
  read(trace: Trace, step: number): string | undefined;
  /** The stack of the code that is behind it, in a trace with the `stacks` facet. */
  blame?(trace: Trace, step: number): string | undefined;
}

export const readSpot = ({ spot, step }: Difference, trace: Trace): string | undefined =>
  spot.read(trace, step);

export function changeOf(
  difference: Difference,
  builds: { previous: Trace; current: Trace },
  oracle: Trace | undefined,
): Change {
  const right = oracle && readSpot(difference, oracle);
  if (right === undefined) return 'changed';
  if (right === readSpot(difference, builds.previous)) return 'regressed';
  return right === readSpot(difference, builds.current) ? 'fixed' : 'changed';
}

export const FAILURE: Spot = {
  read(trace, step) {
    const failure = failureOf(trace);
    if (!failure || failure.step > step) return 'goes on';
    if (failure.step < step) return undefined;
    // To trip over a program is not to reject it.
    return failure.cause === 'throw' && isCrash(failure.message) ? 'crash' : failure.cause;
  },
  blame: (trace) => failureOf(trace)?.stack,
};

export const INSTANCES: Spot = {
  read: (trace, step) =>
    domOf(trace, step) &&
    trace.events
      .flatMap((event) => (event.kind === 'instances' && event.step === step ? event.names : []))
      .join(),
};

export const breachSpot = ({ law, how }: BreachEvent): Spot => ({
  read: ({ events, steps }, step) =>
    steps < step
      ? undefined
      : `${events.some((event) => event.kind === 'breach' && event.law === law && event.how === how)}`,
});

export function isSameCall(a: CallEvent, b: CallEvent): boolean {
  return a.label === b.label && a.subject === b.subject && a.kind === b.kind;
}

/** Finds in any trace the calls of a step that are like this one. */
function likes(call: CallEvent, { events, steps }: Trace): CallEvent[] | undefined {
  if (steps < call.step) return undefined;
  return events.filter(
    (event): event is CallEvent =>
      event.step === call.step && 'label' in event && isSameCall(event, call),
  );
}

/** Finds in any trace the call that this one is in its own: the same by name, and by number. */
function counterpart(call: CallEvent, own: CallEvent[]): (trace: Trace) => CallEvent | undefined {
  const number = own.filter((each) => isSameCall(each, call)).indexOf(call);
  return (trace) => likes(call, trace)?.[number];
}

/** `own` holds the calls of its step. If it is the extra one, it is to blame. */
export function countSpot(call: CallEvent, own?: CallEvent[]): Spot {
  return {
    read: (trace) => likes(call, trace)?.length.toString(),
    blame: own && ((trace) => counterpart(call, own)(trace)?.stack),
  };
}

export function orderSpot(
  [wanted, expected]: [CallEvent, CallEvent[]],
  [found, actual]: [CallEvent, CallEvent[]],
): Spot {
  const [first, second] = [counterpart(wanted, expected), counterpart(found, actual)];
  return {
    read(trace) {
      const [a, b] = [first(trace), second(trace)];
      return a && b && `${trace.events.indexOf(a) < trace.events.indexOf(b)}`;
    },
    blame: (trace) => second(trace)?.stack,
  };
}

export function fieldSpot(call: CallEvent, own: CallEvent[], field: string): Spot {
  const find = counterpart(call, own);
  return {
    read(trace) {
      const fields = find(trace)?.fields;
      return fields && (fields[field] ?? 'undefined');
    },
    blame: (trace) => find(trace)?.stack,
  };
}

/** One level down: which of how many elements, and its tag. */
export type Turn = { index: number; count: number; tag: string };

export const elementsIn = (nodes: NodeSnapshot[]): ElementSnapshot[] =>
  nodes.filter((node) => typeof node !== 'string');

/** A container, in the shape of an element. */
export const asElement = (children: NodeSnapshot[] = []): ElementSnapshot => ({
  tag: '',
  attributes: {},
  children,
});

/** Something about one element, and the way to it from its container. */
export interface Place {
  way: Turn[];
  read(element: ElementSnapshot): string;
  /** What was changed, as `DomEvent.writers` names it. */
  change: string;
}

export function domSpot(root: number, { way, read, change }: Place): Spot {
  return {
    read(trace, step) {
      const dom = domOf(trace, step);
      const element = dom && way.reduce(descend, asElement(dom.roots[root]));
      return element && read(element);
    },
    blame: (trace, step) =>
      domOf(trace, step)?.writers?.[[root, ...way.map(({ index }) => index), change].join(' ')],
  };
}

/** Where the siblings differ, an index would lead to some other element. */
function descend(from: ElementSnapshot | undefined, turn: Turn): ElementSnapshot | undefined {
  const elements = elementsIn(from?.children ?? []);
  const next = elements[turn.index];
  return elements.length === turn.count && next?.tag === turn.tag ? next : undefined;
}

export const domOf = ({ events }: Trace, step: number): DomEvent | undefined =>
  events.find((event): event is DomEvent => event.kind === 'dom' && event.step === step);
