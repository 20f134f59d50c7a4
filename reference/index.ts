/** React 15's client API, `react` and `react-dom` in one module. `README.md` gives a reading order. */
import { childrenApi } from './core/children.ts';

export { Component, PureComponent } from './core/component.ts';
export { createClass } from './core/create-class.ts';
export { cloneElement, createElement, isValidElement } from './core/element.ts';
export { batchedUpdates as unstable_batchedUpdates } from './stack/batching.ts';
export {
  findDOMNode,
  render,
  renderSubtreeIntoContainer as unstable_renderSubtreeIntoContainer,
  unmountComponentAtNode,
} from './stack/root.ts';

export const Children = childrenApi(15);
