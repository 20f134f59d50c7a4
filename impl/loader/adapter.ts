/** The adapter contract: React's own names, as named exports or on the default export. */

/** Implementations type their elements as they please, so any function will do. */
type Method = (...args: never[]) => unknown;
type Class = Method | (abstract new (...args: never[]) => unknown);

/** It needs `createElement` or `h`, and `render` or `createRoot`. */
export interface Adapter {
  createElement?: Method;
  h?: Method;
  /** The automatic runtime. The loader finds them itself in a library that has `jsx-runtime`. */
  jsx?: Method | null;
  jsxs?: Method | null;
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

/** Each feature names those that it needs. */
export type ExportName = string;

/** Listed among the exports of an adapter that goes without its library's `jsx-runtime` for that reason. */
export const WRAPS_CREATE_ELEMENT = '(wraps createElement)';

/** Listed beside an export that the library lacks, and that the sandbox has made out of another. */
export const standInFor = (name: string): string => `stand-in for ${name}`;
