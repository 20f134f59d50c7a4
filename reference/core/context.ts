/** Legacy context: one object handed down the tree, of which a component sees what it declares. */
import type { ComponentType, PublicInstance } from './component.ts';
import { invariant } from './invariant.ts';

export type Context = Record<string, unknown>;

export const EMPTY_CONTEXT: Context = {};

export function maskContext(type: ComponentType, context: Context): Context {
  if (!type.contextTypes) return EMPTY_CONTEXT;
  const masked: Context = {};
  for (const name in type.contextTypes) masked[name] = context[name];
  return masked;
}

/**
 * The context for a component's descendants. A provider makes a new object on every render, even
 * from equal values, so nothing below it can bail out on an identical element.
 */
export function extendContext(
  type: ComponentType,
  component: PublicInstance,
  context: Context,
): Context {
  const provided = component.getChildContext?.();
  if (!provided) return context;
  const declared = type.childContextTypes;
  invariant(typeof declared === 'object', 'getChildContext needs childContextTypes.');
  for (const name in provided) invariant(name in declared, `childContextTypes lacks "${name}".`);
  return { ...context, ...provided };
}
