/** What the wrappers write down during a run, for the laws to read once a step has settled. */
import type { Accuse } from './laws.ts';

export type Bag = Record<string, unknown>;
export type Call = (this: unknown, ...args: unknown[]) => unknown;

/** What an element's type is to the laws. */
export interface Role {
  kind: 'host' | 'class' | 'function' | 'group' | 'provider' | 'consumer' | 'portal' | 'unknown';
  name: string;
  /** What the library is given in its place. */
  standIn: unknown;
  /** The program's own class or function, for its statics. */
  statics?: Bag;
  /** It may keep its output although its props changed. */
  maySkip?: boolean;
  forwardsRef?: boolean;
  /** Of a provider or a consumer. */
  context?: unknown;
  /** Of a lazy type: the role that it has loaded. */
  loaded?: { role?: Role };
  /** Its calls, or one for each instance, with the latest last. */
  renders: Render[];
}

/** An element as the program asked for it, whatever the library made of it. */
export interface Source {
  role: Role;
  key: string | null;
  config: Bag;
  children: unknown;
  /** The library's own object, by which the render that it led to is found. */
  props?: Bag;
  ref?: Ref;
  /** Of a portal. */
  container?: unknown;
}

/** What a component last did with some props. */
export interface Render {
  props: Bag;
  output: unknown;
  /** By the ledger's clock. */
  at: number;
  /** Absent for a function without hooks, which has no identity. */
  owner?: Owner;
  state?: Bag;
  legacyContext?: Bag;
  reads: [context: unknown, value: unknown][];
  isSuspended?: boolean;
  /** Nothing that it depends on had changed, so the library may have thrown the output away. */
  isIdle?: boolean;
}

/** A class instance, or the hooks of a function, over its whole life. */
export interface Owner {
  instance?: Bag;
  latest?: Render;
  rendersInStep: number;
  /** The step that `rendersInStep` counts. */
  step: number;
  isMounted?: boolean;
  isUnmounted?: boolean;
  provided?: { values: Bag; at: number };
}

/** One hook of one component, over its whole life. */
export interface Cell {
  owner: Owner;
  name: string;
  /** Of a state hook: what the latest render got. */
  value?: unknown;
  /** Of an effect: how many of its runs have not been cleaned up. */
  uncleaned: number;
}

export interface Ref {
  standIn: unknown;
  read(): unknown;
  /** It is not for one node alone, so nothing can be said of what it holds. */
  isExempt?: boolean;
  /** When an element was last made with it. */
  givenAt?: number;
}

export interface Update {
  /** An instance's owner, or a state hook. */
  target: Owner | Cell;
  at: number;
  /** An updater's or a reducer's result is known only once that has run. */
  isKnown: boolean;
  value?: unknown;
  isForced?: boolean;
}

export interface Callback {
  about: string;
  runs: number;
  /** Whether whatever it was given to is still there. */
  isDue(): boolean;
}

export interface Root {
  isMounted: boolean;
  element: unknown;
  at: number;
  rendersInStep: number;
  /** Of a subtree: the component whose context it gets. */
  parent?: Owner;
}

export class Ledger {
  readonly accuse: Accuse;
  /** By type, and by its stand-in. */
  readonly roles = new Map<unknown, Role>();
  readonly sources = new Map<unknown, Source>();
  readonly roots = new Map<unknown, Root>();
  /** Of roots and portals: whether each was empty when it was first used. */
  readonly containers = new Map<unknown, boolean>();
  readonly defaults = new Map<unknown, unknown>();
  /** The latest call of a function by its props, and of a consumer's child by its source. */
  readonly calls = new Map<unknown, Render>();
  /** By the props that a comparer has turned away: the render that stands for them. */
  readonly skips = new Map<unknown, { kept?: Render; at: number }>();
  readonly mounted = new Set<Owner>();
  readonly effects = new Set<Cell>();
  readonly refs = new Set<Ref>();
  readonly promises = new Set<unknown>();
  /** Of this step. */
  updates: Update[] = [];
  callbacks: Callback[] = [];
  /** Whose state was changed in this step in a way that makes its final value a matter of timing. */
  readonly tangled = new Set<Update['target']>();
  /** The target of the updater that is running. */
  updating?: Update['target'];
  step = 0;
  /**
   * The right tree is not known. A render went unseen, or there was a caught error or a duplicate
   * key, after which reconcilers rightly differ in what they keep.
   */
  isDisturbed = false;
  /** Ticks as each render begins, and at each update. */
  clock = 0;

  constructor(accuse: Accuse) {
    this.accuse = accuse;
  }

  now(): number {
    return ++this.clock;
  }

  newOwner(instance?: Bag): Owner {
    return { instance, rendersInStep: 0, step: this.step };
  }

  countRender(owner: Owner): void {
    owner.rendersInStep = owner.step === this.step ? owner.rendersInStep + 1 : 1;
    owner.step = this.step;
  }

  noteContainer(container: unknown): void {
    if (!this.containers.has(container))
      this.containers.set(
        container,
        Object(container).nodeType === 1 && !Object(container).firstChild,
      );
  }

  /** Calls the program's code or the library's, and takes note of what it throws. */
  guard(call: Call, self: unknown, args: unknown[], render?: Render): unknown {
    try {
      return call.apply(self, args);
    } catch (thrown) {
      if (render && typeof (thrown as Bag | null)?.then === 'function') {
        render.isSuspended = true;
        this.await(thrown as PromiseLike<unknown>);
      } else this.isDisturbed = true;
      throw thrown;
    }
  }

  await(promise: PromiseLike<unknown>): void {
    if (this.promises.has(promise)) return;
    this.promises.add(promise);
    promise.then(
      () => this.promises.delete(promise),
      () => {
        this.isDisturbed = true;
      },
    );
  }

  noteUpdate(target: Update['target'], value: unknown, isKnown: boolean): Update {
    // Some libraries run an updater at once and some later, so one inside another has no order.
    if (this.updating) this.tangled.add(this.updating).add(target);
    const update = { target, at: this.now(), isKnown, value };
    this.updates.push(update);
    return update;
  }

  runUpdater(update: Update, updater: Call, self: unknown, args: unknown[]): unknown {
    const outer = this.updating;
    this.updating = update.target;
    try {
      update.value = this.guard(updater, self, args);
      update.isKnown = true;
      return update.value;
    } finally {
      this.updating = outer;
    }
  }

  /** Returns what to give the library in place of `callback`. */
  noteCallback(callback: unknown, about: string, isDue: () => boolean): unknown {
    if (typeof callback !== 'function') return callback;
    const entry = { about, runs: 0, isDue };
    this.callbacks.push(entry);
    const ledger = this;
    return function (this: unknown, ...args: unknown[]) {
      if (++entry.runs === 2) ledger.accuse('callbacks', 'twice', `${about} runs a second time`);
      return ledger.guard(callback as Call, this, args);
    };
  }

  /** For when nothing is mounted. An element made before now will be an unknown one. */
  clear(): void {
    const { sources, roots, containers, calls, skips, mounted, effects } = this;
    for (const record of [sources, roots, containers, calls, skips, mounted, effects])
      record.clear();
    for (const { renders } of this.roles.values()) renders.length = 0;
  }

  nextStep(): void {
    this.step++;
    this.updates = [];
    this.callbacks = [];
    if (this.tangled.size > 0) this.tangled.clear();
    for (const root of this.roots.values()) root.rendersInStep = 0;
  }
}
