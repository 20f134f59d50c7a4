/** What the logs of generated programs stand for in an application, by label. */
import type { CallEvent } from './trace.ts';

/** These mark a function that the library calls. */
export const CALLED: Record<string, string> = {
  'a validator runs': 'a validator in propTypes',
  callback: 'the callback of setState',
  caught: 'the code that catches an error',
  cleanup: "an effect's cleanup",
  comparer: 'the comparer of memo',
  computed: 'the function of useMemo',
  constructor: 'a constructor',
  consumer: "a Consumer's function",
  'Children visits': 'the function given to Children.map or forEach',
  effect: 'an effect',
  getDefaultProps: 'getDefaultProps',
  getDerivedStateFromError: 'getDerivedStateFromError',
  getDerivedStateFromProps: 'getDerivedStateFromProps',
  handle: 'the function of useImperativeHandle',
  handler: 'an event handler',
  hook: 'a lifecycle method of createClass',
  'hook of a subclass': 'a lifecycle method of a subclass',
  'hook of an unusual class': 'a method of an unusually written class',
  'initial state': 'the function for an initial state',
  'layout cleanup': "a layout effect's cleanup",
  'layout effect': 'a layout effect',
  mixin: "a mixin's lifecycle method",
  'native listener': 'a native listener',
  onBeforeInput: 'onBeforeInput',
  onChange: 'onChange',
  'onRender of a Profiler': 'the onRender of a Profiler',
  onReset: 'onReset',
  onSelect: 'onSelect',
  onSubmit: 'onSubmit',
  'own updater': 'an updater that was given to a constructor',
  reducer: 'a reducer',
  ref: 'a ref callback',
  rejected: 'the catch around a call that can throw',
  accepted: 'the code after a call that can throw',
  render: 'render',
  requestChange: 'the requestChange of a valueLink or checkedLink',
  'unsafe hook': 'an UNSAFE_ lifecycle method',
  unstable_handleError: 'unstable_handleError',
  updater: 'an updater function',
  useMemo: 'the function of useMemo',
};

/** These read something. */
export const READ: Record<string, string> = {
  'a createClass instance': 'the class of a createClass instance',
  'after setState': 'this.state right after setState',
  'batch returns': 'the result of unstable_batchedUpdates',
  'Children gives': 'the result of Children.map or toArray',
  'Children.count': 'the result of Children.count',
  'Children.only': 'the result of Children.only',
  context: 'this.context',
  'default allowed': 'the result of dispatchEvent',
  element: "an element's key, ref or props",
  'event afterwards': 'an event after its dispatch',
  'fields show': 'what form fields show to a lifecycle method',
  findDOMNode: 'the result of findDOMNode',
  flags: "an event's stopped or prevented flag",
  forwarded: 'a forwarded ref',
  'hydrated document': 'a document that has been hydrated',
  'in a constructor': 'what an instance holds in its constructor',
  'in a fragment': 'a root in a document fragment',
  isMounted: 'the result of isMounted',
  isValidElement: 'the result of isValidElement',
  'key of an element': "an element's key",
  'markers in static markup': 'whether static markup has markers',
  memos: 'the result of useMemo or useCallback',
  'native event': "the native event's stopped or prevented flag",
  'overridden method': 'the result of a method that a subclass overrides',
  'previous props': 'the first argument of componentDidUpdate',
  'priority of display': 'the priority of the style that hides suspended content',
  'ref object': 'the value of a ref object',
  refs: 'this.refs',
  'render returns': 'the result of render',
  'same state': 'the state that replaceState sets',
  sees: 'the DOM that a lifecycle method sees',
  'setState on an instance made by hand': 'the result of setState on an instance made with new',
  'state after a rejected update': 'this.state after a rejected update',
  static: 'a static of createClass',
  'tags in React.DOM': 'the tags in React.DOM',
  'text in another document': 'the text of a root in another document',
  'type of a factory': 'the type of a factory',
  'unbound call': 'the `this` of an unbound method',
  'unmount returns': 'the result of unmountComponentAtNode',
  'updater.isMounted': 'the result of this.updater.isMounted',
  useRef: 'the value of useRef',
};

/** Where these reads are made. */
export const READERS: Record<string, string> = {
  'after setState': 'the code after setState',
  'default allowed': 'the code after dispatchEvent',
  'fields show': 'a lifecycle method',
  findDOMNode: 'the code that calls findDOMNode',
  'overridden method': 'a method that a subclass overrides',
  'render returns': 'the code after render',
  sees: 'a lifecycle method',
};

const wordsIn = (table: Record<string, string>, label: string): string | undefined =>
  Object.hasOwn(table, label) ? table[label] : undefined;

/** What a log reads, unless it marks a call. */
export const valueRead = ({ kind, label }: CallEvent): string | undefined =>
  kind === 'log' ? wordsIn(READ, label) : undefined;

/** The code that runs. A case written by hand has labels of its own, and they stay. */
export function codeRun(call: CallEvent): string {
  if (call.kind === 'hook') return call.label;
  const value = valueRead(call);
  if (value) return wordsIn(READERS, call.label) ?? `the code that reads ${value}`;
  return wordsIn(CALLED, call.label) ?? logName(call);
}

export const logName = ({ kind, label }: CallEvent): string =>
  kind === 'log' ? `the log "${label}"` : label;
