/** `memo`: a bail-out for props that are equal, though not the same object. */
import { defaultPropsOf } from '../core/element.ts';
import { shallowEqual } from '../core/shallow-equal.ts';
import { bailout } from './child-fibers.ts';
import { resolveProps, tagFor, withDefaultProps } from './element-types.ts';
import {
  createFiber,
  createWorkInProgress,
  type Fiber,
  type FunctionFiber,
  type MemoFiber,
  retag,
} from './fiber.ts';
import { updateFunctionComponent } from './function-component.ts';

/** In general the wrapped component has a fiber of its own, as the only child. */
export function updateMemoComponent(fiber: MemoFiber, hadWork: boolean): Fiber | null {
  const { type, compare } = fiber.type;
  const current = fiber.alternate;
  if (!current && isSimple(fiber)) {
    const simple = retag<FunctionFiber>(fiber, 'SimpleMemoComponent');
    simple.type = type as FunctionFiber['type'];
    return updateFunctionComponent(simple, true);
  }
  const props = withDefaultProps(type, resolveProps(fiber, fiber.pendingProps));
  const old = current?.child as MemoFiber | undefined;
  if (old && !hadWork) {
    const areEqual = compare ?? shallowEqual;
    if (areEqual(old.memoizedProps, props) && current?.ref === fiber.ref) return bailout(fiber);
  }
  const child = old
    ? createWorkInProgress(old, props)
    : createFiber(tagFor(type), type, null, props);
  child.ref = fiber.ref;
  child.return = fiber;
  fiber.child = child;
  return child;
}

/** Around a plain function, and with nothing else to do, one fiber serves for both. */
function isSimple({ type: memo }: MemoFiber): boolean {
  const hasDefaults = defaultPropsOf(memo) ?? defaultPropsOf(memo.type);
  return tagFor(memo.type) === 'IndeterminateComponent' && !memo.compare && !hasDefaults;
}

export function updateSimpleMemoComponent(fiber: FunctionFiber, hadWork: boolean): Fiber | null {
  const current = fiber.alternate;
  const isEqual =
    !!current &&
    shallowEqual(current.memoizedProps, fiber.pendingProps) &&
    current.ref === fiber.ref;
  return isEqual && !hadWork ? bailout(fiber) : updateFunctionComponent(fiber, !isEqual);
}
