/** The `componentStack` that `componentDidCatch` is given: where in the tree the error came from. */
import {
  FORWARD_REF,
  MEMO,
  Profiler,
  type SpecialType,
  StrictMode,
  Suspense,
} from '../../core/special-types.ts';
import type { Fiber } from '../fiber.ts';

const UNLISTED = /^(HostRoot|HostPortal|HostText|Fragment|ContextProvider|ContextConsumer)$/;

const BUILT_IN_NAMES = new Map<unknown, string>([
  [Profiler, 'Profiler'],
  [StrictMode, 'StrictMode'],
  [Suspense, 'Suspense'],
]);

export function componentStack(source: Fiber): string {
  let stack = '';
  for (let fiber: Fiber | null = source; fiber; fiber = fiber.return) {
    if (!UNLISTED.test(fiber.kind.tag)) stack += `\n    in ${nameOf(fiber.type) || 'Unknown'}`;
  }
  return stack;
}

function nameOf(type: unknown): string | undefined {
  if (typeof type === 'string') return type;
  const { displayName, name } = type as { displayName?: string; name?: string };
  if (typeof type === 'function') return displayName || name;
  const special = type as Exclude<SpecialType, symbol>;
  if (special.$$typeof === MEMO) return nameOf(special.type);
  if (special.$$typeof !== FORWARD_REF) return BUILT_IN_NAMES.get(type);
  const inner = nameOf(special.render);
  return displayName || (inner ? `ForwardRef(${inner})` : 'ForwardRef');
}
