// Planted fault: a ref is never given null.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export function createElement(type, config, ...children) {
  const ref = config?.ref;
  const props =
    typeof ref === 'function' ? { ...config, ref: (node) => node && ref(node) } : config;
  return base.createElement(type, props, ...children);
}
