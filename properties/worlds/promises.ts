/** Which of React's promises a step may be held to. `docs/laws.md` gives the reason for each exception. */
import type { Promises } from '../../oracle/page/step-options.ts';
import type { PredictedStep } from './model.ts';
import type { SettledApp } from './settled-app.ts';
import { type Check, type Hook, hooksOf, type World } from './world.ts';

/** What the model knows once it has taken a step. */
export interface Facts {
  settled: SettledApp;
  /** Whether a hook has stayed mounted since the last rest, and has only had letters appended. */
  isSteady(name: string): boolean;
  /** The letter of the step's updates. Empty if an earlier step may have had the same. */
  letter: string;
}

type StepSoFar = Omit<PredictedStep, 'promises' | 'expectations'>;

const unlessEmpty = (list: string[]): string[] | undefined => (list.length > 0 ? list : undefined);
const nameIn = (update: string): string => update.split('+')[0] as string;

const isReset = (action: StepSoFar['actions'][number]): boolean =>
  action.kind === 'update' && action.how === 'reset';

export class PromiseModel {
  private readonly checks: Check[];
  private readonly hooks: Hook[];
  /** What the transitions since the last rest were promised. A later step may take some of it back. */
  private transitions: Promises[] = [];
  /** The pending flags that a transition which is not checked may have set. */
  private readonly unclaimed = new Set<string>();
  private wasAtRest = true;
  /** React may put off an update that changes nothing, and render it urgently after a later transition. */
  private mayHoldUpdate = false;
  private steps = 0;

  constructor(world: World) {
    // Promises are about named values, which only a world that checks its paints has.
    const hasNames = world.checks.includes('paints');
    // No library can yield inside a component, and shrinking may have joined two slow ones.
    const canYield = world.components.every(
      ({ hooks }) => hooks.filter(({ kind }) => kind === 'work').length < 2,
    );
    this.checks = world.checks.filter((check) => (check === 'yields' ? canYield : hasNames));
    this.hooks = hooksOf(world);
  }

  take(step: StepSoFar, facts: Facts, isRest: boolean): Promises {
    const promises = step.isTransition
      ? this.ofTransition(step, facts)
      : this.ofUrgent(step, facts);
    if (this.steps++ === 0 && this.checks.includes('layout'))
      promises.layout = unlessEmpty(this.named('copy', 'layout'));
    for (const each of this.transitions) this.withdrawUnsteady(each, facts);
    for (const each of this.transitions) this.withdrawUnclaimed(each);
    this.wasAtRest = isRest;
    this.mayHoldUpdate ||= step.resets.length > 0 || step.actions.some(isReset);
    if (isRest) {
      this.transitions = [];
      this.unclaimed.clear();
    }
    return promises;
  }

  private named(kind: Hook['kind'], variant?: string): string[] {
    return this.hooks
      .filter((hook) => hook.kind === kind && (!variant || hook.variant === variant))
      .map(({ name }) => name);
  }

  /** The step's updates to hooks of this kind, as `page+a`. */
  private updates(
    { actions }: StepSoFar,
    kind: Hook['kind'],
    { letter, isSteady }: Facts,
  ): string[] {
    const isUpdated = (name: string): boolean =>
      actions.some((action) => action.kind === 'update' && action.target === name);
    const names = letter ? this.named(kind).filter(isUpdated).filter(isSteady) : [];
    return names.map((name) => `${name}+${letter}`);
  }

  private ofUrgent(step: StepSoFar, facts: Facts): Promises {
    const { letter, settled } = facts;
    const updates = isFromUser(step) ? this.updates(step, 'state', facts) : [];
    if (updates.length === 0) return {};
    const deferred = this.named('deferred')
      .filter((name) => isSteadyAndLive(name, facts))
      .filter((name) => settled.textOf(name).split('=')[1]?.includes(letter))
      .map((name) => `${name}+${letter}`);
    return {
      urgent: this.checks.includes('urgent') ? updates : undefined,
      deferred: this.checks.includes('deferred') ? unlessEmpty(deferred) : undefined,
    };
  }

  private ofTransition(step: StepSoFar, facts: Facts): Promises {
    const { via, awaits } = step;
    const { checks } = this;
    const isPending = checks.includes('pending') && (!awaits || checks.includes('awaited'));
    if (via && !(isPending && isFromUser(step))) this.unclaimed.add(via);
    const isAtOnce = checks.includes('optimistic') && awaits !== 'before';
    const promises: Promises = {
      pending: via,
      optimistic: isAtOnce ? this.updates(step, 'optimistic', facts) : undefined,
      result: this.updates(step, 'state', facts)[0],
      action: awaits && `action${this.steps}`,
      yields: (checks.includes('yields') && this.rendersOnlyInSlices(step)) || undefined,
    };
    this.transitions.push(promises);
    return promises;
  }

  /** Whether nothing urgent can be rendered in the step's tasks, nor the transition expire. */
  private rendersOnlyInSlices(step: StepSoFar): boolean {
    const { actions, resets, via, awaits } = step;
    const states = this.named('state');
    const hasOwnUpdates = this.hooks.some(({ kind }) => kind === 'copy' || kind === 'derived');
    return (
      this.wasAtRest &&
      !this.mayHoldUpdate &&
      !hasOwnUpdates &&
      !awaits &&
      resets.length === 0 &&
      (!via || isFromUser(step)) &&
      actions.every(
        (each) => each.kind === 'render' || states.includes(Reflect.get(each, 'target')),
      )
    );
  }

  private withdrawUnsteady(promises: Promises, facts: Facts): void {
    const holds = (update: string): boolean => isSteadyAndLive(nameIn(update), facts);
    if (promises.result && !holds(promises.result)) promises.result = undefined;
    const { pending, optimistic = [], result, action } = promises;
    const hasEnd = !!(result ?? action);
    promises.optimistic = hasEnd ? unlessEmpty(optimistic.filter(holds)) : undefined;
    if (pending && !(hasEnd && holds(pending))) this.unclaimed.add(pending);
  }

  private withdrawUnclaimed(promises: Promises): void {
    if (this.unclaimed.has(promises.pending ?? '')) promises.pending = undefined;
    if (!promises.pending && !promises.optimistic) promises.result = promises.action = undefined;
  }
}

const isFromUser = ({ from }: StepSoFar): boolean => from === 'click' || from === 'flushSync';

/** React puts off the updates of a hidden `Activity`. */
const isSteadyAndLive = (name: string, { isSteady, settled }: Facts): boolean =>
  isSteady(name) && !settled.present.get(name)?.mayLag;
