/**
 * The model goes through a world's steps and predicts what must hold whenever the library has no
 * work left ("at rest"), whatever its timing. So it updates only components that are certain to be
 * mounted. If timing decides whether a component was remounted, the step also resets its state.
 */
import type { Expectations, Promises } from '../../oracle/page/step-options.ts';
import { HydrationModel } from './hydration.ts';
import { type Facts, PromiseModel } from './promises.ts';
import { SettledApp, type Value } from './settled-app.ts';
import type { Action, Hook, Update, View, World, WorldStep } from './world.ts';
import { hooksOf, STORES, servedTreeOf } from './world.ts';

/** For an update, `text` is the letter that it appends or, with a `how`, the whole new value. */
export type ExactAction = Action & { text?: string };

export interface PredictedStep extends Omit<WorldStep, 'actions'> {
  actions: ExactAction[];
  resets: string[];
  expectations: Expectations;
  promises: Promises;
}

export interface Prediction {
  steps: PredictedStep[];
  /** The hooks whose component may be rendered as a new instance that is then thrown away. */
  mayRemount: Set<string>;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Undefined if the world is no valid program, which shrinking can bring about. */
export function predict(world: World): Prediction | undefined {
  const model = new Model(world);
  const steps = world.steps.map((step, index) => {
    if (index === world.steps.length - 1) return model.take({ ...step, tasks: undefined });
    const predicted = model.take(step);
    if (world.checks.includes('every step')) return predicted;
    return { ...predicted, expectations: { shows: predicted.expectations.shows } };
  });
  const cannotHydrate = world.isServed && !(world.hasRoots && servedTreeOf(world));
  return model.isInvalid || cannotHydrate ? undefined : { steps, mayRemount: model.mayRemount };
}

export class Model {
  readonly mayRemount = new Set<string>();
  isInvalid = false;
  private readonly world: World;
  private readonly hooks: Map<string, Hook>;
  private readonly trees = new Map<string, View[]>();
  private readonly values = new Map<string, Value>();
  /** The hooks and fallbacks that have certainly stayed mounted since the last rest, with their paths. */
  private readonly mounted = new Map<string, string | undefined>();
  /** The states that have been assigned, and not only appended to, since the last rest. */
  private readonly overwritten = new Set<string>();
  private readonly promises: PromiseModel;
  /** Until a served world's first rest. */
  private hydration?: HydrationModel;
  private mayFallBack = false;
  private settled: SettledApp;
  private letters = 0;

  constructor(world: World) {
    this.world = world;
    this.promises = new PromiseModel(world);
    this.hydration = world.isServed ? new HydrationModel(world) : undefined;
    this.hooks = new Map(hooksOf(world).map((hook) => [hook.name, hook]));
    this.settled = new SettledApp(world, this.trees, this.values);
  }

  take({ actions, ...step }: WorldStep): PredictedStep {
    const via = step.isTransition && this.mounted.has(step.via ?? '') ? step.via : undefined;
    if (via) this.values.set(via, { text: '', hasChanged: true, isUrgent: true });
    const letter = actions.some(({ kind }) => kind === 'update') ? this.nextLetter() : '';
    const performed = actions.flatMap((each) => this.perform(each, !step.isTransition, letter));
    if (via) this.renderAgain();
    const isRest = step.tasks === undefined && !this.settled.waitsForEver;
    const resets = isRest ? this.resetUncertain() : [];
    // Updates after an `await` could overtake a reset or a later step, so then they go before it.
    const awaits = step.awaits && (isRest && resets.length === 0 ? step.awaits : 'after');
    const taken = { ...step, via, awaits, actions: performed, resets };
    for (const [name, path] of this.hydration?.take(taken, this.settled) ?? [])
      this.mounted.set(name, path);
    const promises = this.promises.take(taken, this.facts(letter), isRest);
    return { ...taken, promises, expectations: isRest ? this.rest() : {} };
  }

  /** The mounted hooks of these kinds, topmost first. A store's reader is listed as its store. */
  targets(kinds: RegExp): string[] {
    const names = [...this.hooks.values()].flatMap(({ kind, name, source = '' }) => {
      if (!kinds.test(kind)) return [];
      return kind === 'store' ? source : this.mounted.has(name) ? name : [];
    });
    return [...new Set(names)];
  }

  private facts(letter: string): Facts {
    return {
      settled: this.settled,
      isSteady: (name) => this.mounted.has(name) && !this.overwritten.has(name),
      letter: this.letters > LETTERS.length ? '' : letter,
    };
  }

  private isState = (name: string): boolean =>
    /^(state|action)$/.test(this.hooks.get(name)?.kind ?? '');

  private nextLetter(): string {
    return LETTERS[this.letters++ % LETTERS.length] as string;
  }

  private perform(action: Action, isUrgent: boolean, letter: string): ExactAction[] {
    if (action.kind === 'update') return this.update(action, isUrgent, letter);
    if (action.kind === 'render') this.trees.set(action.root, action.tree);
    else if (action.kind !== 'unmount') return [action];
    else if (!this.trees.delete(action.root)) return [];
    this.mayFallBack = true;
    this.renderAgain();
    return [action];
  }

  private update(action: Update, isUrgent: boolean, batchLetter: string): ExactAction[] {
    const { target } = action;
    const kind = STORES.includes(target) ? 'store' : this.hooks.get(target)?.kind;
    if (kind !== 'store' && !this.mounted.has(target)) return [];
    if ((kind === 'optimistic' || kind === 'action') && isUrgent) return [];
    const how = kind === 'state' || action.how === 'reset' ? action.how : undefined;
    const before = this.values.get(target) ?? { text: '' };
    // Updates that append the same letter must be painted together. React guarantees that only for states.
    const letter = kind === 'action' ? this.nextLetter() : batchLetter;
    const after = { assign: before.text + letter, reset: '', force: before.text };
    const text = how ? after[how] : before.text + letter;
    if (how) this.overwritten.add(target);
    this.values.set(target, { text, hasChanged: true, isUrgent: isUrgent || before.isUrgent });
    this.renderAgain();
    return [{ kind: 'update', target, how, text: how ? text : letter }];
  }

  private renderAgain(): void {
    this.settled = new SettledApp(this.world, this.trees, this.values);
    this.isInvalid ||= this.settled.isInvalid;
    for (const [name, path] of this.mounted) {
      const now = this.settled.present.get(name);
      if (now?.path && now.path === path) continue;
      this.mounted.delete(name);
      this.mayRemount.add(name);
    }
  }

  /** Resets each state that may or may not have survived, so that the screen is the same either way. */
  private resetUncertain(): string[] {
    const uncertain = [...this.values].flatMap(([name, { text }]) => {
      const mayExist = this.settled.present.has(name) || this.settled.hasHidden;
      return this.isState(name) && text && !this.mounted.has(name) && mayExist ? name : [];
    });
    if (uncertain.length === 0) return [];
    for (const name of uncertain)
      this.values.set(name, { text: '', hasChanged: true, isUrgent: true });
    this.mayFallBack = true;
    this.renderAgain();
    return [...uncertain, ...this.resetUncertain()];
  }

  private rest(): Expectations {
    const expectations = this.expectations();
    let hasChanged = false;
    for (const [name, value] of this.values) {
      hasChanged ||= !!value.hasChanged;
      if (this.mounted.has(name) || STORES.includes(name))
        this.values.set(name, { text: value.text });
      else this.values.delete(name);
    }
    if (hasChanged) this.settled = new SettledApp(this.world, this.trees, this.values);
    for (const [name, { path, presence }] of this.settled.present) {
      if (presence === 'shown') this.mounted.set(name, path);
      // A hidden Suspense may show its fallback when it is revealed, just as a new one may.
      else if (!this.hooks.has(name)) this.mounted.delete(name);
    }
    this.overwritten.clear();
    this.hydration = undefined;
    this.mayFallBack = false;
    return expectations;
  }

  private expectations(): Expectations {
    const { settled, hooks } = this;
    const { checks } = this.world;
    const expectations: Expectations = { shows: settled.screen };
    for (const check of ['effects', 'mounted', 'refs'] as const)
      if (checks.includes(check)) expectations[check] = settled.live[check];
    // Insertion effects stay live in a hidden tree, and timing decides which values they have.
    if (settled.hasHiddenEffects && settled.hasHidden) delete expectations.effects;
    const mounted = [...this.mounted.keys()];
    const grows = mounted.filter(
      (name) => this.isState(name) && this.values.has(name) && !this.overwritten.has(name),
    );
    const mustStayHidden = (name: string): boolean =>
      !hooks.has(name) && !settled.allowedFallbacks.has(name) && !settled.present.get(name)?.mayLag;
    const never = this.mayFallBack ? [] : mounted.filter(mustStayHidden);
    if (checks.includes('paints') && grows.length > 0) expectations.grows = grows;
    if (checks.includes('fallbacks') && never.length > 0) expectations.never = never;
    if (checks.includes('nodes') && this.hydration?.keepsNodes) expectations.keepsNodes = true;
    return expectations;
  }
}
