import type { ComponentType } from './component.ts';
import { CompositeInstance } from './composite.ts';
import type { Element } from './element.ts';
import { HostInstance } from './host.ts';
import type { Description, Instance } from './instance.ts';
import { invariant } from './invariant.ts';
import { EmptyInstance, TextInstance } from './leaves.ts';

/** Picks one of the four kinds of internal instance. */
export function instantiate(description: Description): Instance {
  if (description === null) return new EmptyInstance(null);
  if (typeof description !== 'object') return new TextInstance(description);
  if (typeof description.type === 'string') return new HostInstance(description as Element<string>);
  invariant(
    typeof description.type === 'function',
    'An element type must be a tag or a component.',
  );
  return new CompositeInstance(description as Element<ComponentType>);
}
