/**
 * A locator finds the one observation in which two traces differ. It can read that in any trace of
 * the same program, so a third library can take sides on it, whatever else it does differently.
 */
import type { Difference } from './difference.ts';
import { isCrash } from './oracle-bugs.ts';
import {
  type BreachEvent,
  type CallEvent,
  type DomEvent,
  type ElementSnapshot,
  failureOf,
  LAWFUL,
  type NodeSnapshot,
  type Trace,
  type TraceEvent,
} from './trace.ts';

export interface Locator {
  /** Undefined if the trace has no such place, as when it ended earlier. */
  read(trace: Trace, step: number): string | undefined;
  /** The stack of the code that is behind it, in a trace with the `stacks` trace part. */
  blame?(trace: Trace, step: number): string | undefined;
}

/** The lawful trace says only that no law is broken and that nothing fails. */
export function readIn({ locator, step, aspect }: Difference, trace: Trace): string | undefined {
  const isSilent = trace === LAWFUL && aspect !== 'law' && aspect !== 'failure';
  return isSilent ? undefined : locator.read(trace, step);
}

export const FAILURE: Locator = {
  read(trace, step) {
    const failure = failureOf(trace);
    if (!failure || failure.step > step) return 'goes on';
    if (failure.step < step) return undefined;
    // To trip over a program is not to reject it.
    return failure.cause === 'throw' && isCrash(failure.message) ? 'crash' : failure.cause;
  },
  blame: (trace) => failureOf(trace)?.stack,
};

export const INSTANCES: Locator = {
  read: (trace, step) =>
    domOf(trace, step) &&
    trace.events
      .flatMap((event) => (event.kind === 'instances' && event.step === step ? event.names : []))
      .join(),
};

/** Libraries flush at different times, so the audit counts a law as broken in whichever step. */
export const breachLocator = (
  { law, how }: BreachEvent,
  where: 'in its step' | 'in any step',
): Locator => ({
  read({ events, steps }, step) {
    const isIt = (event: TraceEvent): boolean =>
      event.kind === 'breach' &&
      event.law === law &&
      event.how === how &&
      (where === 'in any step' || event.step === step);
    return steps < step ? undefined : `${events.some(isIt)}`;
  },
});

export const paintsIn = ({ events }: Trace, step: number): string[] =>
  events.flatMap((event) => (event.kind === 'paint' && event.step === step ? event.screen : []));

export const paintsLocator: Locator = {
  read: (trace, step) => (trace.steps < step ? undefined : `${paintsIn(trace, step)}`),
};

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
export function countLocator(call: CallEvent, own?: CallEvent[]): Locator {
  return {
    read: (trace) => likes(call, trace)?.length.toString(),
    blame: own && ((trace) => counterpart(call, own)(trace)?.stack),
  };
}

export function orderLocator(
  [wanted, expected]: [CallEvent, CallEvent[]],
  [found, actual]: [CallEvent, CallEvent[]],
): Locator {
  const [first, second] = [counterpart(wanted, expected), counterpart(found, actual)];
  return {
    read(trace) {
      const [a, b] = [first(trace), second(trace)];
      return a && b && `${trace.events.indexOf(a) < trace.events.indexOf(b)}`;
    },
    blame: (trace) => second(trace)?.stack,
  };
}

export function fieldLocator(call: CallEvent, own: CallEvent[], field: string): Locator {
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

export function domLocator(root: number, { way, read, change }: Place): Locator {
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
