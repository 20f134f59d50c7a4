/** The adapter contract: React's own names, as named exports or on the default export. */

/** Implementations type their elements as they please, so any function will do. */
type Method = (...args: never[]) => unknown;
type Class = Method | (abstract new (...args: never[]) => unknown);

/** It needs `createElement` or `h`, and `render` or `createRoot`. */
export interface Adapter {
  createElement?: Method;
  h?: Method;
  render?: Method;
  createRoot?: Method;
  flushSync?: Method;
  unmountComponentAtNode?: Method;

  Component?: Class;
  PureComponent?: Class;
  createClass?: Method;
  cloneElement?: Method;
  isValidElement?: Method;
  Children?: object;
  findDOMNode?: Method;
  unstable_batchedUpdates?: Method;
  unstable_renderSubtreeIntoContainer?: Method;
  createFactory?: Method;
  createMixin?: Method;
  DOM?: object;
  PropTypes?: object;

  renderToString?: Method;
  renderToStaticMarkup?: Method;
  /** Without either, a library that has `renderToString` hydrates with `render`, as React 15 does. */
  hydrate?: Method;
  hydrateRoot?: Method;

  Fragment?: unknown;
  createPortal?: Method;
  createContext?: Method;
  createRef?: Method;
  forwardRef?: Method;
  memo?: Method;
  lazy?: Method;
  Suspense?: unknown;
  StrictMode?: unknown;
  Profiler?: unknown;
  Activity?: unknown;
  startTransition?: Method;
  useTransition?: Method;
  useDeferredValue?: Method;
  useSyncExternalStore?: Method;
  use?: Method;
  useOptimistic?: Method;
  useActionState?: Method;
  useEffectEvent?: Method;
  useInsertionEffect?: Method;
  useState?: Method;
  useReducer?: Method;
  useEffect?: Method;
  useLayoutEffect?: Method;
  useMemo?: Method;
  useCallback?: Method;
  useRef?: Method;
  useContext?: Method;
  useImperativeHandle?: Method;

  /** For libraries that defer rendering: called after each step, and awaited. */
  flush?(): unknown;
}

export type ExportName = keyof Adapter;

export const EXPORT_NAMES: ExportName[] = [
  'createElement',
  'render',
  'createRoot',
  'unmountComponentAtNode',
  'Component',
  'PureComponent',
  'createClass',
  'cloneElement',
  'isValidElement',
  'Children',
  'findDOMNode',
  'unstable_batchedUpdates',
  'unstable_renderSubtreeIntoContainer',
  'createFactory',
  'createMixin',
  'DOM',
  'PropTypes',
  'renderToString',
  'renderToStaticMarkup',
  'hydrate',
  'Fragment',
  'createPortal',
  'createContext',
  'createRef',
  'forwardRef',
  'memo',
  'lazy',
  'Suspense',
  'StrictMode',
  'Profiler',
  'Activity',
  'flushSync',
  'startTransition',
  'useTransition',
  'useDeferredValue',
  'useSyncExternalStore',
  'use',
  'useOptimistic',
  'useActionState',
  'useEffectEvent',
  'useInsertionEffect',
  'useState',
  'useReducer',
  'useEffect',
  'useLayoutEffect',
  'useMemo',
  'useCallback',
  'useRef',
  'useContext',
  'useImperativeHandle',
];
