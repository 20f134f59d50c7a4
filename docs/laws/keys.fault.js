// Planted fault: keys are ignored.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export function createElement(type, config, ...children) {
  const { key: _, ...props } = config ?? {};
  return base.createElement(type, props, ...children);
}
