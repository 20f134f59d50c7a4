/** Collects one run's trace. */
import { isCrash } from '../oracle-bugs.ts';
import type { CallEvent, FailureEvent, Fields, Trace, TraceEvent, TracePart } from '../trace.ts';
import { isExpected } from '../trace.ts';
import { lackingMember } from './event-members.ts';
import { isInstance, isPlainObject, nameInstance, show } from './show.ts';
import { captureStack, writersOfPage } from './writers.ts';

type Failure = Omit<FailureEvent, 'kind' | 'step'>;

/** Far above what any program that ends records in one step. */
const MAX_CALLS_PER_STEP = 20_000;

export class Recorder {
  readonly trace: Trace = { events: [], steps: 0, missing: [], judged: [] };
  readonly traceParts: ReadonlySet<TracePart>;
  /** Nothing is recorded after a failure, or after the last step. */
  isOpen = true;
  failed = false;
  private stepStart = 0;

  constructor(traceParts: TracePart[]) {
    this.traceParts = new Set(traceParts);
  }

  get step(): number {
    return this.trace.steps;
  }

  beginStep(): void {
    this.trace.steps++;
    this.stepStart = this.trace.events.length;
  }

  add(event: TraceEvent): void {
    if (!this.isOpen) return;
    if (this.traceParts.has('stacks')) {
      if (event.kind === 'dom') event.writers = writersOfPage();
      else if ('label' in event) event.stack = captureStack();
    }
    this.trace.events.push(event);
  }

  call(
    kind: CallEvent['kind'],
    label: string,
    subject: string,
    fields: Fields,
    isAdded?: true,
  ): void {
    this.add({ kind, step: this.step, label, subject, fields, isAdded });
    if (this.trace.events.length - this.stepStart > MAX_CALLS_PER_STEP) {
      this.fail({
        cause: 'runaway',
        message: `it was still rendering after ${MAX_CALLS_PER_STEP} calls`,
      });
      throw new Error('Stopped: endless rendering');
    }
  }

  /** `log(label, subject, { name: value })`, where all but the label may be left out. */
  log(values: unknown[]): void {
    if (!this.isOpen || !this.traceParts.has('logs')) return;
    const label = typeof values[0] === 'string' ? String(values.shift()) : 'log';
    const [first] = values;
    let subject = '';
    if (isInstance(first)) subject = nameInstance(first);
    else if (typeof first === 'string' && values.length > 1) subject = first;
    this.call('log', label, subject, fieldsOf(subject ? values.slice(1) : values));
  }

  /** Groups this step's hooks by instance, so that their order across instances does not count. */
  sortStepByInstance(): void {
    const keyOf = (event: TraceEvent): string => (event.kind === 'hook' ? event.subject : '');
    const events = this.trace.events.splice(this.stepStart);
    events.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
    this.trace.events.push(...events);
  }

  fail(failure: Failure): void {
    this.add({ kind: 'failure', step: this.step, ...failure });
    this.stop();
  }

  stop(): void {
    this.isOpen = false;
    this.failed = true;
  }

  /** Keeps the first slip of a program or of the library. A planned error is a plain `Error`. */
  noteLogged(values: unknown[]): void {
    const messages = values.map((value) => (value instanceof Error ? `${value}` : ''));
    if (this.isOpen) this.trace.logged ??= messages.find(isCrash);
  }

  failWith(error: unknown, isFromListener = false): void {
    if (isExpected(error)) return;
    const failure = describeError(error);
    if (this.trace.hasExpectations && 'then' in Object(error)) failure.message = 'a promise';
    this.fail(isFromListener ? { ...failure, eventMember: lackingMember(failure) } : failure);
  }
}

function fieldsOf(values: unknown[]): Fields {
  const [only] = values;
  if (values.length === 0) return {};
  if (values.length > 1 || !isPlainObject(only) || Object.keys(only).length === 0) {
    return { value: values.map((value) => show(value)).join(', ') };
  }
  return Object.fromEntries(Object.entries(only).map(([name, value]) => [name, show(value)]));
}

export function describeError(error: unknown): Failure {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const text = typeof message === 'string' ? `${name ?? 'Error'}: ${message}` : show(error);
  return {
    cause: /Maximum call stack/.test(text) ? 'runaway' : 'throw',
    message: text.slice(0, 400),
    stack: typeof stack === 'string' ? stack : undefined,
  };
}
