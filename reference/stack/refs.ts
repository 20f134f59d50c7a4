/** Refs. They are detached at once, during the pass, and attached later, when the DOM is ready. */
import type { Element, Ref } from '../core/element.ts';
import { invariant } from '../core/invariant.ts';
import type { CompositeInstance } from './composite.ts';
import type { Description, Instance } from './instance.ts';

export function hasRef(description: Description): description is Element & { ref: Ref } {
  return typeof description === 'object' && description?.ref != null;
}

/** An inline callback is a new function on each render, so it is detached and attached each time. */
export function refChanged(previous: Description, next: Description): boolean {
  if (!hasRef(previous) || !hasRef(next)) return hasRef(previous) !== hasRef(next);
  return (
    previous.ref !== next.ref || (typeof next.ref === 'string' && previous._owner !== next._owner)
  );
}

export function attachRef(instance: Instance): void {
  const element = instance.description;
  if (!hasRef(element)) return;
  const { ref } = element;
  if (typeof ref === 'function') {
    ref(instance.getPublicInstance());
    return;
  }
  const refs = ownerRefs(element);
  invariant(refs, 'The owner of a string ref is unmounted.');
  refs[`${ref}`] = instance.getPublicInstance();
}

export function detachRef(instance: Instance): void {
  const element = instance.description;
  if (!hasRef(element)) return;
  const { ref } = element;
  if (typeof ref === 'function') {
    ref(null);
    return;
  }
  const refs = ownerRefs(element);
  // The name may have passed to another element by now.
  if (refs && refs[`${ref}`] === instance.getPublicInstance()) delete refs[`${ref}`];
}

function ownerRefs({ _owner: owner }: Element): Record<string, unknown> | undefined {
  invariant(owner, "A string ref must be made in a class's render.");
  return (owner as CompositeInstance).getPublicInstance()?.refs;
}
