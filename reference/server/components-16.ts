/** What each of React 16's element types renders on the server, and what that inherits. */
import {
  type ClassComponent,
  type ComponentType,
  type FunctionComponent,
  isClass,
  type PublicInstance,
} from '../core/component.ts';
import { type Context, extendContext, maskContext } from '../core/context.ts';
import { createElement, type Element, type Props } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import {
  CONTEXT,
  FORWARD_REF,
  Fragment,
  LAZY,
  MEMO,
  PROVIDER,
  Profiler,
  type Provided,
  readLazyType,
  readProvided,
  type SpecialType,
  StrictMode,
  Suspense,
} from '../core/special-types.ts';
import { callWithHooks } from './hooks.ts';
import { adopt, ServerUpdater } from './instance.ts';

/** What an element inherits. It is immutable, so there is nothing to undo on the way back up. */
export interface Scope {
  provided: Provided;
  legacyContext: Context;
}

export type Rendered = [children: unknown, scope: Scope];

/** Errors are not caught: boundaries do nothing on the server. */
export function renderComponent({ type, props }: Element<ComponentType>, scope: Scope): Rendered {
  const context = contextFor(type, scope);
  const updater = new ServerUpdater(16);
  const result = isClass(type)
    ? construct(type, props, context, updater)
    : callWithHooks(() => (type as FunctionComponent)(props, context, updater), scope.provided);
  const instance = result as PublicInstance | null | undefined;
  // A function that returns an object with a `render` method is a factory: that is the instance.
  if (!instance || (!isClass(type) && instance.render == null)) return [defined(result), scope];

  adopt(instance, props, context, updater);
  callWillMount(type, instance, updater);
  const children = defined(instance.render());
  if (!type.childContextTypes) return [children, scope];
  return [
    children,
    { ...scope, legacyContext: extendContext(type, instance, scope.legacyContext) },
  ];
}

function contextFor(type: ComponentType, scope: Scope): Context {
  const { contextType } = type;
  return isClass(type) && typeof contextType === 'object' && contextType !== null
    ? (readProvided(scope.provided, contextType) as Context)
    : maskContext(type, scope.legacyContext);
}

function construct(
  type: ComponentType,
  props: Props,
  context: Context,
  updater: ServerUpdater,
): PublicInstance {
  const instance = new (type as ClassComponent)(props, context, updater) as PublicInstance;
  const change = type.getDerivedStateFromProps?.call(null, props, instance.state);
  if (change != null) instance.state = { ...instance.state, ...change };
  return instance;
}

/** Unlike on a client, `getSnapshotBeforeUpdate` does not switch these off. */
function callWillMount(
  type: ComponentType,
  instance: PublicInstance,
  updater: ServerUpdater,
): void {
  if (!instance.componentWillMount && !instance.UNSAFE_componentWillMount) return;
  if (!type.getDerivedStateFromProps) {
    instance.componentWillMount?.();
    instance.UNSAFE_componentWillMount?.();
  }
  updater.flush(instance);
}

function defined(rendered: unknown): unknown {
  invariant(rendered !== undefined, 'A component must return something, if only null.');
  return rendered;
}

export function renderSpecial({ type, props, ref }: Element<SpecialType>, scope: Scope): Rendered {
  if (type === Fragment || type === StrictMode || type === Profiler) return [props.children, scope];
  invariant(type !== Suspense, 'Suspense cannot be rendered on the server.');
  const { provided } = scope;
  const special = type as Exclude<SpecialType, symbol> | undefined;
  switch (special?.$$typeof) {
    case PROVIDER:
      return [
        props.children,
        { ...scope, provided: new Map(provided).set(special.context, props.value) },
      ];
    case CONTEXT:
      return [
        (props.children as (value: unknown) => unknown)(readProvided(provided, special)),
        scope,
      ];
    case FORWARD_REF:
      return [callWithHooks(() => special.render(props, ref), provided), scope];
    case MEMO:
      return [createElement(special.type, { ref, ...props }), scope];
    case LAZY:
      return [createElement(readLazyType(special), { ref, ...props }), scope];
    default:
      throw new Error('An element type must be a tag or a component.');
  }
}
