/** React 16's `react`, `react-dom` and `react-dom/server` in one. `../README.md` gives a reading order. */
import { childrenApi } from '../core/children.ts';

export { Component, PureComponent } from '../core/component.ts';
export { cloneElement, createElement, createRef, isValidElement } from '../core/element.ts';
export { createFactory } from '../core/factories.ts';
export {
  useCallback,
  useContext,
  useDebugValue,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from '../core/hooks.ts';
export {
  createContext,
  Fragment,
  forwardRef,
  lazy,
  memo,
  Profiler,
  StrictMode,
  Suspense,
} from '../core/special-types.ts';
export { renderToStaticMarkup, renderToString } from '../server/render-16.ts';
export { batchedUpdates as unstable_batchedUpdates, flushSync } from './batching.ts';
export { findDOMNode } from './features/find-dom-node.ts';
export {
  createPortal,
  createPortal as unstable_createPortal,
  hydrate,
  render,
  renderSubtreeIntoContainer as unstable_renderSubtreeIntoContainer,
  unmountComponentAtNode,
} from './render.ts';

export const Children = childrenApi(16);
/** The release that it follows. */
export const version = '16.14.0';
