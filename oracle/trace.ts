/** A trace: all that was observed while one program ran on one implementation. Plain data. */
import type { Law } from './laws/laws.ts';

/** The parts of a trace. A run records only those that it is asked for. Failures always count. */
export const TRACE_PARTS = [
  /** The settled DOM after each step. */
  'dom',
  /** Which nodes and instances survived the step. */
  'identity',
  /** Which surviving nodes were moved. */
  'moves',
  /** Live form state, focus and selection. */
  'live',
  /** Every hook of a watched class, in order, with all that it sees. */
  'hooks',
  /** Of those, `render` alone. */
  'renders',
  /** Of those, the context alone, instance by instance. */
  'contexts',
  /** The program's own calls of `log`. */
  'logs',
] as const;

/**
 * With `laws` the run is an audit. Its wrappers could disturb a comparison, so it is a run apart.
 * With `paints` a case is judged by what it says itself, and by no oracle.
 * `stacks` is never compared: it tells which code made each call and each change to the DOM.
 */
export type TracePart = (typeof TRACE_PARTS)[number] | 'laws' | 'stacks' | 'paints';

/** The trace parts that a snapshot holds. Each is comparable only if those before it agree. */
export const ASPECTS = ['dom', 'live', 'identity', 'moves'] as const satisfies TracePart[];

export type Aspect = (typeof ASPECTS)[number];

/** Values by name, each shown as text at the moment when it was seen. */
export type Fields = Record<string, string>;

export interface CallEvent {
  kind: 'hook' | 'log';
  step: number;
  label: string;
  /** Usually an instance's name, such as `A#b`. */
  subject: string;
  fields: Fields;
  /** A hook that the class has only because it is watched. */
  isAdded?: boolean;
  /** In a finding, what a generated log stands for: the code that runs, and what it reads. */
  runs?: string;
  reads?: string;
  stack?: string;
}

export interface ElementSnapshot {
  tag: string;
  attributes: Fields;
  children: NodeSnapshot[];
  live?: Fields;
  /** Its number, in document order, in the snapshot before; absent if it is new. */
  was?: number;
  moved?: boolean;
}

export type NodeSnapshot = ElementSnapshot | string;

export interface DomEvent {
  kind: 'dom';
  step: number;
  /** The content of each child of `<body>`: the container, then any that the program added. */
  roots: NodeSnapshot[][];
  /** The stack of the last change of each kind to each element, as `page/writers.ts` keys it. */
  writers?: Fields;
}

export interface InstancesEvent {
  kind: 'instances';
  step: number;
  /** The watched instances that the step created. */
  names: string;
}

export interface BreachEvent {
  kind: 'breach';
  step: number;
  law: Law;
  /** The way in which it was broken. */
  how: string;
  /** In a timeline, only what was seen. */
  sentence: string;
  /** In a timeline: what the case asks for. */
  expected?: string;
  /** It was found once the step had settled, not as it happened. */
  isSettled: boolean;
}

/** The visible page after a task and its microtasks, if that has changed. */
export interface PaintEvent {
  kind: 'paint';
  step: number;
  screen: string;
}

/** Always the last event of its trace. */
export interface FailureEvent {
  kind: 'failure';
  step: number;
  /** `runaway`: it ran out of time, memory or stack, or never stopped rendering. */
  cause: 'throw' | 'runaway';
  message: string;
  stack?: string;
  /** The program's own handler threw, because its event lacks this. */
  eventMember?: string;
  /** Never compared: the DOM as a throw left it. */
  roots?: DomEvent['roots'];
  /** It was stopped from outside, by a limit on time or memory: running it again is dear. */
  stopped?: 'time' | 'crash';
}

export type TraceEvent =
  CallEvent | DomEvent | InstancesEvent | BreachEvent | PaintEvent | FailureEvent;

export interface Trace {
  /** Steps count from 1. Step 0 is the program's own body. */
  events: TraceEvent[];
  steps: number;
  /** Names that the program read from `React` or `ReactDOM` and that were not there. */
  missing: string[];
  /** In an audit: the steps after which the whole tree was known, so that every law applied. */
  judged: number[];
  /** Its steps say what must hold, so it needs no oracle. */
  hasExpectations?: boolean;
  /** Never compared: an error that the library logged, as React does with what a boundary catches. */
  logged?: string;
  /** Never compared: for a build with counters, a digit for each, as `impl/changes/` reads them. */
  counters?: string;
}

/** Stands for a run in which no law is broken and nothing fails, however many steps it has. */
export const LAWFUL: Trace = {
  events: [],
  steps: Number.MAX_SAFE_INTEGER,
  missing: [],
  judged: [],
};

export function failureOf({ events }: Trace): FailureEvent | undefined {
  const last = events.at(-1);
  return last?.kind === 'failure' ? last : undefined;
}

/** A case may test for an export. Only one that read a missing name and then threw cannot be run. */
export const lacksAnExport = (trace: Trace): boolean =>
  trace.missing.length > 0 && failureOf(trace)?.cause === 'throw';

/** React throws only its first error. This many events before one mean a stack overflow that it hid. */
const HIDDEN_OVERFLOW = 1000;

export function hasRunAway(trace: Trace): boolean {
  const failure = failureOf(trace);
  return !!failure && (failure.cause === 'runaway' || trace.events.length > HIDDEN_OVERFLOW);
}

/** The trace of a run that was lost together with its process or its tab. */
export function stoppedTrace(stopped: FailureEvent['stopped'], message: string): Trace {
  return {
    events: [{ kind: 'failure', step: 0, cause: 'runaway', message, stopped }],
    steps: 0,
    missing: [],
    judged: [],
  };
}

/** A program marks an error so, to see what the library does once nothing has caught it. */
export const isExpected = (error: unknown): boolean => Object(error).isExpected === true;
