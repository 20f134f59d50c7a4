/** `react`, `react-dom`, `react-dom/client` and `react-dom/server` in one. `../README.md` gives a reading order. */
import { childrenApi } from '../core/children.ts';
import * as server from '../server/render-16.ts';
import { withOwnIds } from './concurrent/concurrent-hooks.ts';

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
export { batchedUpdates as unstable_batchedUpdates } from './batching.ts';
export {
  use,
  useDeferredValue,
  useId,
  useInsertionEffect,
  useSyncExternalStore,
  useTransition,
} from './concurrent/concurrent-hooks.ts';
export { flushSync } from './concurrent/concurrent-root.ts';
export { createRoot } from './concurrent/create-root.ts';
export { startTransition } from './concurrent/lanes.ts';
export { findDOMNode } from './features/find-dom-node.ts';
// Applications often import all of React as one object.
export * as default from './index.ts';
export {
  createPortal,
  createPortal as unstable_createPortal,
  hydrate,
  render,
  renderSubtreeIntoContainer as unstable_renderSubtreeIntoContainer,
  unmountComponentAtNode,
} from './render.ts';

export const Children = childrenApi(16);
export const renderToString = withOwnIds(server.renderToString);
export const renderToStaticMarkup = withOwnIds(server.renderToStaticMarkup);
/** The release that `render` follows. */
export const version = '16.14.0';
