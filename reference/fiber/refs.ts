/** Refs. The render flags those that change. The commit detaches the old, then attaches the new. */
import type { PublicInstance } from '../core/component.ts';
import { type Element, type RefTarget, setRef } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import { safely } from './feature.ts';
import { type Fiber, Flag } from './fiber.ts';
import { isHost } from './tree.ts';

type StringRef = ((value: unknown) => void) & { refName?: string };

/** A string ref becomes a callback that writes to the `refs` of the class that made the element. */
export function coerceRef({ ref, _owner }: Element, old: Fiber | null): RefTarget | null {
  if (typeof ref === 'object' || typeof ref === 'function') return ref;
  const owner = (_owner as Fiber | null)?.stateNode as PublicInstance | undefined;
  invariant(owner, "A string ref must be made in a class's render.");
  const refName = `${ref}`;
  // The same callback as last time, or it would be detached and attached on every render.
  if (old && (old.ref as StringRef | null)?.refName === refName) return old.ref;
  const write = (value: unknown): void => {
    if (value === null) delete owner.refs[refName];
    else owner.refs[refName] = value;
  };
  return Object.assign(write, { refName });
}

export function markRef(fiber: Fiber): void {
  if (fiber.ref !== (fiber.alternate ? fiber.alternate.ref : null)) fiber.flags |= Flag.Ref;
}

export function attachRef(fiber: Fiber): void {
  if (fiber.ref) setRef(fiber.ref, publicInstanceOf(fiber));
}

export function detachRef(fiber: Fiber): void {
  if (fiber.ref) setRef(fiber.ref, null);
}

/** For a fiber that unmounts. A ref that throws does not cut that short. */
export function releaseRef(fiber: Fiber): void {
  if (fiber.ref) safely(fiber, detachRef);
}

export function publicInstanceOf(fiber: Fiber): unknown {
  return isHost(fiber) ? fiber.stateNode.node : fiber.stateNode;
}
