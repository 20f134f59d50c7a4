/** What classes and functions have in common: what goes into them, and what may come out. */
import { defaultPropsOf, fillInDefaults, type Props } from '../../core/element.ts';
import { invariant } from '../../core/invariant.ts';
import type { Fiber } from '../fiber.ts';
import { rootOf } from '../root.ts';

/** `createElement` cannot see the `defaultProps` of a type that another wraps, so they come late. */
export function resolveProps({ type, elementType }: Fiber, props: Props): Props {
  return type === elementType ? props : withDefaultProps(type, props);
}

export function withDefaultProps(type: unknown, props: Props): Props {
  const defaults = defaultPropsOf(type);
  return defaults ? fillInDefaults({ ...props }, defaults) : props;
}

/** React 16 takes `undefined` for a forgotten `return`. Later Reacts take it for `null`. */
export function checkRendered(fiber: Fiber, result: unknown): unknown {
  invariant(
    result !== undefined || !rootOf(fiber).isLegacy,
    'A component must return something, if only null.',
  );
  return result;
}
