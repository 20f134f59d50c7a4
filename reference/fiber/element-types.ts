/** What an element's type says of its fiber. */
import { type ComponentType, isClass } from '../core/component.ts';
import { defaultPropsOf, fillInDefaults, type Props } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import {
  CONTEXT,
  FORWARD_REF,
  Fragment,
  LAZY,
  MEMO,
  PROVIDER,
  Profiler,
  StrictMode,
  Suspense,
} from '../core/special-types.ts';
import type { Fiber } from './fiber.ts';

/** Text is no element, but with a type of its own it can be matched like one. */
export const TEXT = Symbol('text');

const SPECIAL_TAGS = new Map<unknown, Fiber['tag']>([
  [TEXT, 'HostText'],
  [Fragment, 'Fragment'],
  [Suspense, 'SuspenseComponent'],
  [StrictMode, 'Mode'],
  [Profiler, 'Mode'],
  [PROVIDER, 'ContextProvider'],
  [CONTEXT, 'ContextConsumer'],
  [FORWARD_REF, 'ForwardRef'],
  [MEMO, 'MemoComponent'],
  [LAZY, 'LazyComponent'],
]);

export function tagFor(type: unknown): Fiber['tag'] {
  if (typeof type === 'string') return 'HostComponent';
  if (typeof type === 'function') {
    return isClass(type as ComponentType) ? 'ClassComponent' : 'IndeterminateComponent';
  }
  const tag = SPECIAL_TAGS.get((type as { $$typeof?: symbol } | null)?.$$typeof ?? type);
  invariant(tag, 'An element type must be a tag or a component.');
  return tag;
}

/** `createElement` cannot see the `defaultProps` behind `lazy` or `memo`, so they are added late. */
export function resolveProps({ type, elementType }: Fiber, props: Props): Props {
  return type === elementType ? props : withDefaultProps(type, props);
}

export function withDefaultProps(type: unknown, props: Props): Props {
  const defaults = defaultPropsOf(type);
  return defaults ? fillInDefaults({ ...props }, defaults) : props;
}
