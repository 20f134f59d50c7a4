/** `findDOMNode`. An instance knows one of its two fibers, and no fiber knows whether it is current. */
import { invariant } from '../../core/invariant.ts';
import type { Fiber } from '../fiber.ts';
import { hasNode, isDeleted, isMounted, isRoot, nextInWalk, nodeOf } from '../tree.ts';
import { internalsOf, isInstance } from './class-instance.ts';

/** The first node that a component has on screen, be it text, or inside a portal. */
export function findDOMNode(component: object | null | undefined): Node | null {
  if (component == null) return null;
  if ((component as Node).nodeType === 1) return component as Node;
  invariant(isInstance(component), 'findDOMNode takes a mounted component or a DOM element.');
  const { fiber } = internalsOf(component);
  invariant(!isDeleted(fiber), 'This component is unmounted.');
  if (!isMounted(fiber)) return null;
  const { alternate } = fiber;
  return firstNodeIn(!alternate || isCurrent(fiber, alternate) ? fiber : alternate);
}

function firstNodeIn(top: Fiber): Node | null {
  let fiber: Fiber | null = top;
  while (fiber && !hasNode(fiber)) fiber = nextInWalk(fiber, top);
  // A render that failed may not have got as far as making it.
  return fiber?.stateNode ? nodeOf(fiber) : null;
}

/**
 * Climbs both trees side by side, to the root, which knows. As in React, twins with different parents
 * are trusted to be on the sides of those parents. A bail-out can cross them, so while a parent is
 * being updated the answer can be the stale twin.
 */
function isCurrent(fiber: Fiber, alternate: Fiber): boolean {
  let [own, other] = [fiber, alternate];
  for (let parent = own.return; parent; parent = own.return) {
    const twin = parent.alternate;
    if (!twin) {
      // A parent has no twin, though its children have, if it was put in above them later.
      own = other = parent.return ?? parent;
      continue;
    }
    const areChildrenShared = parent.child === twin.child;
    if (!areChildrenShared && own.return !== other.return) {
      [own, other] = [parent, twin];
      continue;
    }
    const [inParent, inTwin] = [parent, twin].map((each) => findChild(each, own, other));
    invariant(inParent ?? inTwin, 'This component is in neither tree.');
    // Children that both trees share are current.
    if (areChildrenShared) return inParent === own;
    const isOnOwnSide = inParent ? inParent === own : inTwin !== own;
    [own, other] = isOnOwnSide ? [parent, twin] : [twin, parent];
  }
  return isRoot(own) && own.stateNode.current === own;
}

function findChild(parent: Fiber, one: Fiber, another: Fiber): Fiber | null {
  let { child } = parent;
  while (child && child !== one && child !== another) child = child.sibling;
  return child;
}
