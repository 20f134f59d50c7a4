/** Takes notes on a class by wrapping the methods on its prototype. */
import { nameInstance } from '../../page/show.ts';
import type { Bag, Call, Ledger, Owner, Render, Role } from '../ledger.ts';

/** Wrapped only where the class has them, since having one can change what a library does. */
const OPTIONAL_HOOKS = [
  ...['Mount', 'ReceiveProps', 'Update'].flatMap((name) => [
    `componentWill${name}`,
    `UNSAFE_componentWill${name}`,
  ]),
  'shouldComponentUpdate',
  'getSnapshotBeforeUpdate',
  'componentDidUpdate',
];
const ERROR_HOOKS = ['componentDidCatch', 'unstable_handleError'];

type Around = (instance: Bag, args: unknown[], original: Call) => unknown;

const nothing = (): undefined => undefined;

export class ClassWrapper {
  private readonly ledger: Ledger;
  private readonly owners = new Map<unknown, Owner>();

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  ownerOf(instance: unknown): Owner | undefined {
    return this.owners.get(instance);
  }

  watch(role: Role, prototype: Bag): void {
    const wrap = (name: string, around: Around): void => wrapMethod(prototype, name, around);
    const own = (names: string[]): string[] =>
      names.filter((name) => Object.hasOwn(prototype, name) && prototype[name]);
    for (const name of own(OPTIONAL_HOOKS)) wrap(name, this.hook(name));
    for (const name of own(ERROR_HOOKS)) wrap(name, this.recovery);
    if (role.statics?.getDerivedStateFromError) this.watchRecovery(role.statics);
    // React ignores a provider that does not declare what it provides.
    if (prototype.getChildContext && role.statics?.childContextTypes)
      wrap('getChildContext', this.provide);
    if (prototype.setState) wrap('setState', this.setState);
    if (prototype.forceUpdate) wrap('forceUpdate', this.forceUpdate);
    if (prototype.replaceState) wrap('replaceState', this.replaceState);
    wrap('componentDidMount', this.didMount);
    wrap('componentWillUnmount', this.willUnmount);
    wrap('render', (instance, args, original) => this.render(role, instance, args, original));
  }

  private enter(instance: Bag, hook: string): Owner {
    let owner = this.owners.get(instance);
    if (!owner) {
      owner = this.ledger.newOwner(instance);
      this.owners.set(instance, owner);
    }
    if (owner.isUnmounted) {
      const way = hook === 'componentWillUnmount' ? 'twice' : 'called afterwards';
      const sentence = `${hook} of ${nameInstance(instance)} runs after its componentWillUnmount`;
      this.ledger.accuse('unmount', way, sentence);
    }
    return owner;
  }

  private run(owner: Owner, args: unknown[], original: Call, render?: Render): unknown {
    const instance = owner.instance as Bag;
    const { state } = instance;
    const result = this.ledger.guard(original, instance, args, render);
    // The hook may have assigned to `this.state`.
    if (instance.state !== state) this.ledger.tangled.add(owner);
    return result;
  }

  private hook(name: string): Around {
    return (instance, args, original) => this.run(this.enter(instance, name), args, original);
  }

  private readonly didMount: Around = (instance, args, original) => {
    const owner = this.enter(instance, 'componentDidMount');
    if (owner.isMounted) {
      const sentence = `componentDidMount of ${nameInstance(instance)} runs a second time`;
      this.ledger.accuse('unmount', 'mounted twice', sentence);
    }
    // A `render` on the instance hides the one that we wrapped, so what it returns is not known.
    if (!owner.latest && Object.hasOwn(instance, 'render')) this.ledger.isDisturbed = true;
    owner.isMounted = true;
    if (!owner.isUnmounted) this.ledger.mounted.add(owner);
    return this.run(owner, args, original);
  };

  private readonly willUnmount: Around = (instance, args, original) => {
    const owner = this.enter(instance, 'componentWillUnmount');
    owner.isUnmounted = true;
    this.ledger.mounted.delete(owner);
    return this.run(owner, args, original);
  };

  private render(role: Role, instance: Bag, args: unknown[], original: Call): unknown {
    const owner = this.enter(instance, 'render');
    const props = instance.props as Bag;
    if (!owner.latest) {
      owner.latest = { props, output: null, at: 0, owner, reads: [] };
      role.renders.push(owner.latest);
    }
    const render = owner.latest;
    const { contextType, contextTypes } = role.statics as Bag;
    this.ledger.countRender(owner);
    render.at = this.ledger.now();
    render.state = { ...(instance.state as Bag) };
    render.isSuspended = false;
    if (contextType) render.reads = [[contextType, instance.context]];
    else if (contextTypes) render.legacyContext = { ...(instance.context as Bag) };
    render.output = this.run(owner, args, original, render);
    return render.output;
  }

  private readonly provide: Around = (instance, args, original) => {
    const values = this.ledger.guard(original, instance, args);
    const owner = this.owners.get(instance);
    if (owner) owner.provided = { values: { ...(values as Bag) }, at: this.ledger.now() };
    return values;
  };

  private readonly recovery: Around = (instance, args, original) => {
    this.ledger.isDisturbed = true;
    return original.apply(instance, args);
  };

  private watchRecovery(statics: Bag): void {
    const derive = statics.getDerivedStateFromError as Call;
    statics.getDerivedStateFromError = (...args: unknown[]) => this.recovery(statics, args, derive);
  }

  private readonly setState: Around = (instance, args, original) => {
    const { ledger } = this;
    const owner = this.owners.get(instance);
    const [change] = args;
    if (owner) {
      const isUpdater = typeof change === 'function';
      const update = ledger.noteUpdate(owner, change, !isUpdater);
      if (isUpdater) {
        args[0] = function (this: unknown, ...given: unknown[]) {
          return ledger.runUpdater(update, change as Call, this, given);
        };
      }
      this.noteCallback(owner, args, 1, 'setState');
    }
    return ledger.guard(original, instance, args);
  };

  private readonly forceUpdate: Around = (instance, args, original) => {
    const owner = this.owners.get(instance);
    if (owner) {
      this.ledger.noteUpdate(owner, null, true).isForced = true;
      this.noteCallback(owner, args, 0, 'forceUpdate');
    }
    return this.ledger.guard(original, instance, args);
  };

  private readonly replaceState: Around = (instance, args, original) => {
    const owner = this.owners.get(instance);
    if (owner) this.ledger.tangled.add(owner);
    return this.ledger.guard(original, instance, args);
  };

  private noteCallback(owner: Owner, args: unknown[], index: number, method: string): void {
    if (!args[index]) return;
    const about = `the callback of ${method} on ${nameInstance(owner.instance as Bag)}`;
    args[index] = this.ledger.noteCallback(args[index], about, () =>
      this.ledger.mounted.has(owner),
    );
  }
}

function wrapMethod(prototype: Bag, name: string, around: Around): void {
  const original = (prototype[name] ?? nothing) as Call;
  Object.defineProperty(prototype, name, {
    configurable: true,
    writable: true,
    value(this: Bag, ...args: unknown[]) {
      // A subclass has wrappers of its own, and a call through `super` must not count again.
      return Object.getPrototypeOf(this) === prototype
        ? around(this, args, original)
        : original.apply(this, args);
    },
  });
}
