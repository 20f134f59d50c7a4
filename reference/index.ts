/** React 15's `react`, `react-dom` and `react-dom/server` in one. `README.md` gives a reading order. */

import { childrenApi } from './core/children.ts';
import { createDomFactories } from './core/factories.ts';

export { Component, PureComponent } from './core/component.ts';
export { createClass, createMixin } from './core/create-class.ts';
export { cloneElement, createElement, isValidElement } from './core/element.ts';
export { createFactory } from './core/factories.ts';
export { PropTypes } from './core/prop-types.ts';
export { renderToStaticMarkup, renderToString } from './server/render-15.ts';
export { batchedUpdates as unstable_batchedUpdates } from './stack/batching.ts';
export {
  findDOMNode,
  render,
  renderSubtreeIntoContainer as unstable_renderSubtreeIntoContainer,
  unmountComponentAtNode,
} from './stack/root.ts';

export const Children = childrenApi(15);
export const DOM = createDomFactories();
/** What JSX's spread was once compiled to. */
export const __spread = Object.assign;
/** What `react-dom` 15.7.0 calls itself. */
export const version = '15.7.0';
