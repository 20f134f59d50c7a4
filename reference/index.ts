/** React 15's client API, `react` and `react-dom` in one module. `README.md` gives a reading order. */
export { batchedUpdates as unstable_batchedUpdates } from './batching.ts';
export { Children } from './children.ts';
export { Component, PureComponent } from './component.ts';
export { createClass } from './create-class.ts';
export { cloneElement, createElement, isValidElement } from './element.ts';
export {
  findDOMNode,
  render,
  renderSubtreeIntoContainer as unstable_renderSubtreeIntoContainer,
  unmountComponentAtNode,
} from './root.ts';
