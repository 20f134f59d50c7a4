/** React 16's client API, `react` and `react-dom` in one module. `../README.md` gives a reading order. */
import { childrenApi } from '../core/children.ts';

export { Component, PureComponent } from '../core/component.ts';
export { cloneElement, createElement, createRef, isValidElement } from '../core/element.ts';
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
export { batchedUpdates as unstable_batchedUpdates, flushSync } from './batching.ts';
export { findDOMNode } from './find-dom-node.ts';
export {
  createPortal,
  render,
  renderSubtreeIntoContainer as unstable_renderSubtreeIntoContainer,
  unmountComponentAtNode,
} from './root.ts';

export const Children = childrenApi(16);
