/** What compilers import for JSX under the automatic runtime. The children are among the props. */
import { createElement, type Element, type ElementType, type Props } from '../core/element.ts';

export { Fragment } from '../core/special-types.ts';

/** A key among the props has been spread after the other, and so wins. */
export function jsx(type: ElementType, props: Props, key?: unknown): Element {
  return createElement(
    type,
    key === undefined || props.key !== undefined ? props : { ...props, key },
  );
}

export { jsx as jsxs, jsx as jsxDEV };
