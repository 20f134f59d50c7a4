/** The laws that say what a paint must show. A case claims them only of a library that makes these promises. */
import type { Law } from '../laws/laws.ts';
import type { Promises } from './step-options.ts';

/** By name, what each visible `<var>name=value</var>` holds. */
export type Values = ReadonlyMap<string, string>;

type Accuse = (law: Law, how: string, name: string) => void;

/** In milliseconds, as browsers define it. */
const LONG_TASK = 50;

/** A transition that a step has started. */
interface Transition extends Promises {
  hasShownResult?: boolean;
  hasBeenPainted?: boolean;
}

export class PromiseJudge {
  private readonly accuse: Accuse;
  private step: Promises = {};
  private isFirstPaint = false;
  /** Those since the last rest. */
  private transitions: Transition[] = [];
  private readonly finishedActions = new Set<string>();
  private readonly layoutCopies = new Set<string>();

  constructor(accuse: Accuse) {
    this.accuse = accuse;
  }

  beginStep(step: Promises): void {
    [this.step, this.isFirstPaint] = [step, true];
    if (step.pending || step.optimistic) this.transitions.push({ ...step });
    for (const name of step.layout ?? []) this.layoutCopies.add(name);
  }

  noteLog(label: unknown, name: unknown): void {
    if (label === 'done') this.finishedActions.add(String(name));
  }

  noteRest(): void {
    this.transitions = [];
  }

  judgeTask(milliseconds: number): void {
    if (this.step.yields && milliseconds > LONG_TASK)
      this.accuse('yields', 'long task', `${Math.round(milliseconds)}`);
  }

  /** Call it whenever the browser could paint, also if nothing has changed. What is not visible is not judged. */
  judgePaint(values: Values, before: Values): void {
    if (this.isFirstPaint) this.judgeFirstPaint(values, before);
    this.isFirstPaint = false;
    for (const transition of this.transitions) this.judgeTransition(transition, values);
    this.judgeFinished(values);
    for (const [name, value] of this.layoutCopies.size > 0 ? values : []) {
      const [, copy = '', original = ''] = /^(\w+)\.(.+)/.exec(name) ?? [];
      if (this.layoutCopies.has(copy) && (values.get(original) ?? value) !== value)
        this.accuse('layout', 'late', copy);
    }
  }

  private judgeFirstPaint(values: Values, before: Values): void {
    const { urgent = [], deferred = [] } = this.step;
    for (const update of urgent)
      if (isShown(update, values) === false) this.accuse('urgent', 'late', update);
    // A value that was not on screen has no old value to keep.
    for (const update of deferred)
      if (isShown(update, values) && isShown(update, before) === false)
        this.accuse('deferred', 'at once', update);
  }

  private judgeTransition(transition: Transition, values: Values): void {
    const { pending, optimistic = [], action, result, hasBeenPainted } = transition;
    const isResultShown = result ? isShown(result, values) : undefined;
    transition.hasShownResult ||= isResultShown;
    transition.hasBeenPainted = true;
    const isRunning = !!action && !this.finishedActions.has(action);
    if (!isRunning && (isResultShown !== false || transition.hasShownResult)) return;
    const how = hasBeenPainted ? 'ends early' : 'missing';
    if (pending && values.get(pending) === '') this.accuse('pending', how, pending);
    for (const update of optimistic)
      if (isShown(update, values) === false) this.accuse('optimistic', how, update);
  }

  /** An async action may stay pending for the sake of another, so it is judged only at rest. */
  private judgeFinished(values: Values): void {
    const isOver = ({ action, result }: Transition): boolean =>
      !action && !!result && !!isShown(result, values);
    for (const { pending } of this.transitions) {
      if (!pending || !values.get(pending)) continue;
      if (this.transitions.filter((each) => each.pending === pending).every(isOver))
        this.accuse('pending', 'ends late', pending);
    }
  }
}

/** `page+a` is shown if `page=…` or `page.other=…` has that letter. Undefined if neither is visible. */
function isShown(update: string, values: Values): boolean | undefined {
  const [wanted, letter = ''] = update.split('+');
  for (const [name, value] of values)
    if (name === wanted || name.startsWith(`${wanted}.`)) return value.includes(letter);
  return undefined;
}
