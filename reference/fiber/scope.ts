/**
 * What a fiber inherits from its ancestors. React pushes these on a stack on the way down, and pops
 * them on the way up. Here each fiber points to an immutable scope, most often its parent's own, so
 * there is nothing to pop after a throw, or when a render is abandoned.
 */

import type { Context } from '../core/context.ts';
import type { Provided } from '../core/special-types.ts';
import { type Place, placeBelow, placeInContainer } from '../dom/index.ts';
import type { Fiber, RootFiber } from './fiber.ts';
import type { Hydration } from './hydration.ts';
import { keepLegacyContext } from './legacy-context.ts';

export interface Scope {
  /** The document and the namespace in which DOM nodes are made. */
  place: Place;
  provided: Provided;
  legacyContext: Context;
  /** A provider of legacy context has rendered, so no fiber below it may bail out. */
  hasLegacyContextChanged: boolean;
  /** The cursor in the server's markup, during the one render that takes it over. */
  hydration: Hydration | null;
}

export function scopeAbove(fiber: Fiber): Scope {
  return (fiber.return as Fiber).scope;
}

export function scopeBelow(fiber: Fiber): Scope {
  if (fiber.tag === 'HostRoot') return scopeOfRoot(fiber);
  const scope = scopeAbove(fiber);
  switch (fiber.tag) {
    case 'HostComponent': {
      const place = placeBelow(fiber.type, scope.place);
      return place === scope.place ? scope : { ...scope, place };
    }
    case 'HostPortal':
      return { ...scope, place: placeInContainer(fiber.type) };
    case 'ContextProvider':
      return {
        ...scope,
        provided: new Map(scope.provided).set(fiber.type.context, fiber.pendingProps.value),
      };
    case 'ClassComponent':
      return keepLegacyContext(fiber, scope);
    default:
      return scope;
  }
}

function scopeOfRoot({ stateNode: root, alternate: current }: RootFiber): Scope {
  const { container, legacyContext } = root;
  const place = placeInContainer(container);
  const previous = current?.scope;
  const hasLegacyContextChanged = !!previous && previous.legacyContext !== legacyContext;
  return { place, provided: new Map(), legacyContext, hasLegacyContextChanged, hydration: null };
}
