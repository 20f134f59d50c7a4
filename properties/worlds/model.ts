/**
 * The model: it goes through a world's steps, and says what must hold at each rest, whatever a
 * library's timing. So it updates only what is sure to be mounted, and where a component may or
 * may not have been mounted anew, it resets the state, which makes both come out the same.
 */
import type { Expectations } from '../../oracle/page/step-options.ts';
import { Scene, type Value } from './scene.ts';
import { type Action, type Hook, STORES, type Step, type View, type World } from './world.ts';

/** `text` is what an update adds or, if it has a `how`, all that follows the name. */
export type Deed = Action & { text?: string };

export interface PlannedStep extends Omit<Step, 'actions'> {
  deeds: Deed[];
  resets: string[];
  expectations: Expectations;
}

export interface Plan {
  steps: PlannedStep[];
  /** The hooks whose component may be rendered as a new instance that is then thrown away. */
  unsteady: Set<string>;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Nothing for a world that is no valid program, as shrinking may make. */
export function planOf(world: World): Plan | undefined {
  const model = new Model(world);
  const steps = world.steps.map((step, index) => {
    if (index === world.steps.length - 1) return model.take({ ...step, tasks: undefined });
    const planned = model.take(step);
    if (world.checks.includes('throughout')) return planned;
    return { ...planned, expectations: { shows: planned.expectations.shows } };
  });
  return model.isInvalid ? undefined : { steps, unsteady: model.unsteady };
}

export class Model {
  readonly unsteady = new Set<string>();
  isInvalid = false;
  private readonly world: World;
  private readonly hooks: Map<string, Hook>;
  private readonly trees = new Map<string, View[]>();
  private readonly values = new Map<string, Value>();
  /** What was mounted at the last rest and cannot have been unmounted since, with its place. */
  private readonly sure = new Map<string, string | undefined>();
  /** Since the last rest. */
  private readonly overwritten = new Set<string>();
  private mayFallBack = false;
  private scene: Scene;
  private letters = 0;

  constructor(world: World) {
    this.world = world;
    this.hooks = new Map(
      world.components.toReversed().flatMap(({ hooks }) => hooks.map((h) => [h.name, h])),
    );
    this.scene = new Scene(world, this.trees, this.values);
  }

  take({ actions, ...step }: Step): PlannedStep {
    const via = step.isTransition && this.sure.has(step.via ?? '') ? step.via : undefined;
    if (via) this.values.set(via, { text: '', hasMoved: true, isUrgent: true });
    const letter = actions.some(({ kind }) => kind === 'update') ? this.nextLetter() : '';
    const deeds = actions.flatMap((action) => this.perform(action, step, letter) ?? []);
    if (via) this.look();
    const isRest = step.tasks === undefined && !this.scene.waitsForEver;
    const resets = isRest ? this.resetDoubtful() : [];
    // What comes late must still come before anything else.
    const awaits = step.awaits && (isRest && resets.length === 0 ? step.awaits : 'after');
    return { ...step, via, awaits, deeds, resets, expectations: isRest ? this.rest() : {} };
  }

  /** What can be updated now, of the kinds of hook that match. For a reader, that is its store. The topmost come first. */
  targets(kinds: RegExp): string[] {
    const names = [...this.hooks.values()].flatMap(({ kind, name, source = '' }) => {
      if (!kinds.test(kind)) return [];
      return kind === 'store' ? source : this.sure.has(name) ? name : [];
    });
    return [...new Set(names)];
  }

  private nextLetter(): string {
    return LETTERS[this.letters++ % LETTERS.length] as string;
  }

  private perform(action: Action, step: Omit<Step, 'actions'>, letter: string): Deed | undefined {
    if (action.kind === 'update') return this.update(action, !step.isTransition, letter);
    if (action.kind === 'render') this.trees.set(action.root, action.tree);
    else if (action.kind !== 'unmount') return action;
    else if (!this.trees.delete(action.root)) return undefined;
    this.mayFallBack = true;
    this.look();
    return action;
  }

  private update(
    action: Action & { kind: 'update' },
    isUrgent: boolean,
    ofBatch: string,
  ): Deed | undefined {
    const { target } = action;
    const kind = STORES.includes(target) ? 'store' : this.hooks.get(target)?.kind;
    if (kind !== 'store' && !this.sure.has(target)) return undefined;
    if ((kind === 'optimistic' || kind === 'action') && isUrgent) return undefined;
    const how = kind === 'state' || action.how === 'reset' ? action.how : undefined;
    const before = this.values.get(target) ?? { text: '' };
    // Only states are promised to change together.
    const letter = kind === 'action' ? this.nextLetter() : ofBatch;
    const after = { assign: before.text + letter, reset: '', force: before.text };
    const text = how ? after[how] : before.text + letter;
    if (how) this.overwritten.add(target);

    this.values.set(target, { text, hasMoved: true, isUrgent: isUrgent || before.isUrgent });
    this.look();
    return { kind: 'update', target, how, text: how ? text : letter };
  }

  private look(): void {
    this.scene = new Scene(this.world, this.trees, this.values);
    this.isInvalid ||= this.scene.isInvalid;
    for (const [name, place] of this.sure) {
      const now = this.scene.present.get(name);
      if (now?.place && now.place === place) continue;
      this.sure.delete(name);
      this.unsteady.add(name);
    }
  }

  private resetDoubtful(): string[] {
    const mayBeThere = (name: string): boolean =>
      this.scene.present.has(name) || this.scene.hasHidden;
    const doubtful = [...this.values].flatMap(([name, { text }]) => {
      const kind = this.hooks.get(name)?.kind;
      const isKept = kind === 'state' || kind === 'action';
      return isKept && text && !this.sure.has(name) && mayBeThere(name) ? name : [];
    });
    if (doubtful.length === 0) return [];
    for (const name of doubtful)
      this.values.set(name, { text: '', hasMoved: true, isUrgent: true });
    this.mayFallBack = true;
    this.look();
    return [...doubtful, ...this.resetDoubtful()];
  }

  private rest(): Expectations {
    const expectations = this.expectations();
    let hasMoved = false;
    for (const [name, value] of this.values) {
      hasMoved ||= !!value.hasMoved;
      if (this.sure.has(name) || STORES.includes(name)) this.values.set(name, { text: value.text });
      else this.values.delete(name);
    }
    if (hasMoved) this.scene = new Scene(this.world, this.trees, this.values);
    for (const [name, { place, presence }] of this.scene.present) {
      if (presence === 'shown') this.sure.set(name, place);
      // A boundary that is revealed may show its fallback, as a new one may.
      else if (!this.hooks.has(name)) this.sure.delete(name);
    }
    this.overwritten.clear();
    this.mayFallBack = false;
    return expectations;
  }

  private expectations(): Expectations {
    const { scene, hooks } = this;
    const { checks } = this.world;
    const expectations: Expectations = { shows: scene.screen };
    for (const check of ['effects', 'mounted', 'refs'] as const)
      if (checks.includes(check)) expectations[check] = scene.live[check];
    // Insertion effects go on in a hidden tree, with whatever values that was last rendered.
    if (scene.hasHiddenEffects && scene.hasHidden) delete expectations.effects;
    const sure = [...this.sure.keys()];
    const grows = sure.filter((name) => {
      const kind = hooks.get(name)?.kind;
      const isState = kind === 'state' || kind === 'action';
      return isState && this.values.has(name) && !this.overwritten.has(name);
    });
    const isCalm = (name: string): boolean =>
      !hooks.has(name) && !scene.excused.has(name) && !scene.present.get(name)?.mayLag;
    const never = this.mayFallBack ? [] : sure.filter(isCalm);
    if (checks.includes('paints') && grows.length > 0) expectations.grows = grows;
    if (checks.includes('stays') && never.length > 0) expectations.never = never;
    return expectations;
  }
}
