import type { ComponentType } from '../core/component.ts';
import type { Element } from '../core/element.ts';
import { checkComponentType } from '../core/validate.ts';
import { CompositeInstance } from './composite.ts';
import { HostInstance } from './host.ts';
import type { Description, Instance } from './instance.ts';
import { EmptyInstance, TextInstance } from './leaves.ts';

/** Picks one of the four kinds of internal instance. */
export function instantiate(description: Description): Instance {
  if (description === null) return new EmptyInstance(null);
  if (typeof description !== 'object') return new TextInstance(description);
  if (typeof description.type === 'string') return new HostInstance(description as Element<string>);
  checkComponentType(description.type);
  return new CompositeInstance(description as Element<ComponentType>);
}
