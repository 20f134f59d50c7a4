/** `lazy`. It throws a promise until its component has loaded. Then the fiber becomes that one's. */
import { invariant } from '../../core/invariant.ts';
import { LAZY, type LazyType, readLazyType } from '../../core/special-types.ts';
import { defineKind, type Feature, kindFor } from '../feature.ts';
import type { Fiber } from '../fiber.ts';
import { FunctionComponent } from './function-component.ts';

const LazyComponent = defineKind({ tag: 'LazyComponent', begin: resolveLazyComponent });

export const lazies: Feature = { kinds: [[LAZY, LazyComponent]] };

function resolveLazyComponent(fiber: Fiber, _: boolean, wasMarked: boolean): Fiber | null {
  const type = readLazyType(fiber.type as LazyType);
  const kind = kindFor(fiber, type);
  invariant(
    /^(Class|Indeterminate|Memo)Component|ForwardRef/.test(kind.tag),
    'lazy must load a component.',
  );
  fiber.kind = kind.tag === 'IndeterminateComponent' ? FunctionComponent : kind;
  fiber.type = type;
  return fiber.kind.begin(fiber, true, wasMarked);
}
