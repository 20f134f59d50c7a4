/** `React.createClass`: a class built from a plain object and its mixins. */

import type { Callback } from './component.ts';
import { Component, type ComponentType, initializeComponent, type State } from './component.ts';
import { isValidElement, type Props } from './element.ts';
import { invariant } from './invariant.ts';
import { checkState } from './validate.ts';
import { words } from './words.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Spec = Record<string, unknown>;

/** The class under construction. */
interface Draft {
  statics: Spec;
  prototype: Spec;
  autobound: [name: string, method: Method][];
}

interface ClassicComponent extends Component, Spec {
  getInitialState?(): State;
}

/** Every mixin may define these: they are called in turn. */
const CHAINED = words(`
  componentWillMount componentDidMount componentWillReceiveProps componentWillUpdate
  componentDidUpdate componentWillUnmount UNSAFE_componentWillMount
  UNSAFE_componentWillReceiveProps UNSAFE_componentWillUpdate`);
/** These too, and their results are merged. */
const MERGED = words('getInitialState getChildContext getDefaultProps');
/** The methods that React calls. Any other is the application's, and is bound to the instance. */
const HOOKS = [...CHAINED, ...MERGED, 'render', 'shouldComponentUpdate', 'updateComponent'];
const MERGED_STATICS = /^(prop|context|childContext)Types$/;
const RESERVED = /^(displayName|mixins|statics|autobind|getDefaultProps)$/;

const mounted = new WeakSet<object>();

const classicMethods = {
  replaceState(this: Component, state: State, callback?: Callback): void {
    this.updater.enqueueReplaceState(this, state, callback);
  },
  /** True from before the first `componentDidMount` until after the last `componentWillUnmount`. */
  isMounted(this: Component): boolean {
    return mounted.has(this);
  },
};

const firstMixin = {
  componentDidMount(this: Component): void {
    mounted.add(this);
  },
};

const lastMixin = {
  componentWillUnmount(this: Component): void {
    mounted.delete(this);
  },
};

export function createClass(spec: Spec): ComponentType {
  function Class(this: ClassicComponent, ...args: Parameters<typeof initializeComponent>): void {
    // The methods as this class has them. So they hide a subclass's own.
    for (const [name, method] of draft.autobound) this[name] = method.bind(this);
    initializeComponent.apply(this, args);
    this.state = null;
    if (this.getInitialState) this.state = this.getInitialState();
    checkState(this.state);
  }
  // It has a copy of `Component`'s methods, and is no subclass of it.
  Class.prototype = Object.create({ ...Component.prototype, ...classicMethods });
  Class.prototype.constructor = Class;
  const statics = Class as unknown as Spec;
  const draft: Draft = { statics, prototype: Class.prototype, autobound: [] };

  for (const part of [firstMixin, spec, lastMixin]) mixIn(draft, part);
  // Called once, for the class: all instances share the result.
  if (statics.getDefaultProps) statics.defaultProps = (statics.getDefaultProps as Method)();
  invariant(draft.prototype.render, 'createClass needs a render method.');
  for (const name of HOOKS) draft.prototype[name] ||= null;
  return Class as ComponentType;
}

function mixIn(draft: Draft, spec: Spec | null): void {
  if (!spec) return;
  invariant(typeof spec !== 'function' && !isValidElement(spec), 'A mixin must be a plain object.');
  const { statics, prototype } = draft;
  // Mixins go first wherever the key stands, so their hooks run before the class's own.
  for (const mixin of (spec.mixins || []) as Spec[]) mixIn(draft, mixin);

  for (const [name, value] of Object.entries(spec)) {
    invariant(!Object.hasOwn(classicMethods, name), `${name} cannot be overridden.`);
    if (name === 'displayName') statics[name] = value;
    else if (name === 'statics') addStatics(statics, value as Spec | null);
    else if (name === 'getDefaultProps') define(statics, name, value);
    else if (MERGED_STATICS.test(name))
      statics[name] = { ...(statics[name] as Spec), ...(value as Spec) };
    else if (!RESERVED.test(name)) {
      define(prototype, name, value);
      if (spec.autobind !== false && typeof value === 'function' && !HOOKS.includes(name))
        draft.autobound.push([name, value as Method]);
    }
  }
}

function addStatics(statics: Spec, added: Spec | null): void {
  for (const [name, value] of Object.entries(added ?? {})) {
    const isTaken = name in statics || RESERVED.test(name) || MERGED_STATICS.test(name);
    invariant(!isTaken, `The static ${name} is reserved or defined twice.`);
    statics[name] = value;
  }
}

function define(target: Spec, name: string, value: unknown): void {
  target[name] = Object.hasOwn(target, name)
    ? combine(name, target[name] as Method, value as Method)
    : value;
}

function combine(name: string, first: Method, second: Method): Method {
  const merges = MERGED.includes(name);
  invariant(merges || CHAINED.includes(name), `${name} is defined twice.`);
  return function (...args) {
    const results = [first.apply(this, args), second.apply(this, args)] as [Props?, Props?];
    return merges ? mergeResults(...results) : undefined;
  };
}

function mergeResults(first?: Props, second?: Props): Props | undefined {
  if (first == null || second == null) return first ?? second;
  invariant(typeof first === 'object' && typeof second === 'object', 'Only objects can be merged.');
  for (const key of Object.keys(second)) {
    invariant(first[key] === undefined, `Two mixins give the key "${key}".`);
  }
  return { ...first, ...second };
}

/** A mixin is a plain object, so there is nothing to do. */
export function createMixin(mixin: Spec): Spec {
  return mixin;
}
