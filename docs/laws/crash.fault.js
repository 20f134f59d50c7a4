// Planted fault: an array of children is taken to have a first item.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export function createElement(type, config, ...children) {
  const keys = children.filter(Array.isArray).map(([first]) => first.key);
  return base.createElement(
    type,
    { ...config, 'data-keys': keys.join() || undefined },
    ...children,
  );
}
