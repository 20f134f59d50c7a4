/** `memo`: a bail-out for props that are equal, though not the same object. */
import { defaultPropsOf } from '../../core/element.ts';
import { shallowEqual } from '../../core/shallow-equal.ts';
import { MEMO, type MemoType } from '../../core/special-types.ts';
import { bailout } from '../child-fibers.ts';
import { defineKind, type Feature, kindFor } from '../feature.ts';
import { createWorkInProgress, type ElementFiber, Fiber } from '../fiber.ts';
import { resolveProps, withDefaultProps } from './component.ts';
import {
  FunctionComponent,
  type FunctionFiber,
  updateFunctionComponent,
} from './function-component.ts';

type MemoFiber = ElementFiber<MemoType>;

const MemoComponent = defineKind<MemoFiber>({ tag: 'MemoComponent', begin: updateMemoComponent });

const SimpleMemoComponent = defineKind<FunctionFiber>({
  ...FunctionComponent,
  tag: 'SimpleMemoComponent',
  begin: updateSimpleMemoComponent,
});

export const memos: Feature = { kinds: [[MEMO, MemoComponent]] };

/** In general the wrapped component has a fiber of its own, as the only child. */
function updateMemoComponent(fiber: MemoFiber, _: boolean, wasMarked: boolean): Fiber | null {
  const { type, compare } = fiber.type;
  const current = fiber.alternate;
  if (!current && isSimple(fiber)) {
    const simple = fiber as Fiber as FunctionFiber;
    simple.kind = SimpleMemoComponent;
    simple.type = type;
    return updateFunctionComponent(simple, true);
  }
  const props = withDefaultProps(type, resolveProps(fiber, fiber.pendingProps));
  const old = current?.child as MemoFiber | undefined;
  if (old && !wasMarked) {
    const areEqual = compare ?? shallowEqual;
    const isEqual = areEqual(old.memoizedProps, props) && current?.ref === fiber.ref;
    // A child that has suspended on newer props would be tried again with those.
    const hasNewerProps = !!old.memoizedProps && old.pendingProps !== old.memoizedProps;
    if (isEqual && !hasNewerProps) return bailout(fiber);
  }
  const child = old
    ? createWorkInProgress(old, props)
    : new Fiber(kindFor(fiber, type), type, null, props);
  child.ref = fiber.ref;
  child.return = fiber;
  fiber.child = child;
  return child;
}

/** Around a plain function, and with nothing else to do, one fiber serves for both. */
function isSimple(fiber: MemoFiber): boolean {
  const memo = fiber.type;
  const hasDefaults = defaultPropsOf(memo) ?? defaultPropsOf(memo.type);
  return (
    kindFor(fiber, memo.type).tag === 'IndeterminateComponent' && !memo.compare && !hasDefaults
  );
}

function updateSimpleMemoComponent(
  fiber: FunctionFiber,
  _: boolean,
  wasMarked: boolean,
): Fiber | null {
  const current = fiber.alternate;
  const isEqual =
    !!current &&
    shallowEqual(current.memoizedProps, fiber.pendingProps) &&
    current.ref === fiber.ref;
  return isEqual && !wasMarked ? bailout(fiber) : updateFunctionComponent(fiber, !isEqual);
}
