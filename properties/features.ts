/** The switches of the scenario language. Each scenario draws a random subset of them. */
import type { ExportName } from '../impl/loader/adapter.ts';
import { CALLED, READ, READERS } from '../oracle/call-words.ts';

interface FeatureRow {
  about: string;
  /** A feature is on only while its parent is. */
  parent?: string;
  /** A feature from another family that it cannot do without. */
  uses?: string;
  needs?: ExportName[];
  /** One way to write its parent. It is generated wherever it works, and a finding names the parent. */
  isVariant?: boolean;
  /** Once shrinking has removed every term whose text matches, what is left needs only the parent. */
  sign?: RegExp;
}

const TABLE = {
  keys: { about: 'keyed children' },
  'long-lists': { about: 'keyed lists of up to 30 items, reordered many times', parent: 'keys' },
  'duplicate-keys': { about: 'siblings that share a key', parent: 'keys' },
  holes: { about: 'null, undefined and empty text among children' },
  'boolean-holes': { about: 'true and false among children', parent: 'holes', isVariant: true },
  arrays: { about: 'nested arrays of children' },
  unmount: { about: 'unmountComponentAtNode', needs: ['unmountComponentAtNode'] },
  'reused-elements': { about: 'the very same element, rendered again' },
  'render-results': { about: 'the callback and the return value of render', needs: ['render'] },
  batches: { about: 'unstable_batchedUpdates', needs: ['unstable_batchedUpdates'] },
  handlers: { about: 'updates from a click handler' },

  'empty-renders': { about: 'components that render null or false' },
  'pass-children': { about: 'props.children passed through' },
  'default-props': { about: 'defaultProps' },

  fragments: { about: 'Fragment, keyed and not', needs: ['Fragment'] },
  'fragment-results': { about: 'arrays, text and numbers returned from render' },
  portals: { about: 'createPortal, nested and with changing containers', needs: ['createPortal'] },
  'shared-containers': {
    about: 'portals into a container that holds other nodes',
    parent: 'portals',
  },
  'portal-events': { about: 'events that bubble through a portal', parent: 'portals' },

  'function-components': { about: 'function components' },
  memo: { about: 'memo', parent: 'function-components', needs: ['memo'] },
  'memo-comparers': { about: 'memo with a comparer', parent: 'memo' },
  'memo-classes': { about: 'memo around a class', parent: 'memo', uses: 'components' },
  hooks: { about: 'useState', parent: 'function-components', needs: ['useState'] },
  'hook-values': { about: 'a setter called with a value', parent: 'hooks', isVariant: true },
  'lazy-state': { about: 'an initial state that a function gives', parent: 'hooks' },
  'hook-updaters': { about: 'a setter called with a function', parent: 'hooks' },
  'update-bursts': { about: 'several updates of hooks in a row', parent: 'hooks' },
  'render-updates': { about: 'a setter called during its own render', parent: 'hooks' },
  reducers: { about: 'useReducer', parent: 'hooks', needs: ['useReducer'] },
  'memo-hooks': { about: 'useMemo', parent: 'hooks', needs: ['useMemo'] },
  'callback-hooks': {
    about: 'useCallback',
    parent: 'memo-hooks',
    needs: ['useCallback'],
    isVariant: true,
  },
  'ref-hooks': { about: 'useRef', parent: 'hooks', needs: ['useRef'] },
  effects: {
    about: 'useEffect, its dependencies and cleanups',
    parent: 'hooks',
    needs: ['useEffect'],
  },
  'layout-effects': { about: 'useLayoutEffect', parent: 'effects', needs: ['useLayoutEffect'] },
  'effect-updates': { about: 'updates from effects and cleanups', parent: 'effects' },

  components: { about: 'class components', needs: ['Component'] },
  'pure-components': { about: 'PureComponent', parent: 'components', needs: ['PureComponent'] },
  'factory-components': { about: 'functions that return an instance', parent: 'components' },
  'should-update': { about: 'shouldComponentUpdate', parent: 'components' },
  'falsy-verdicts': {
    about: 'a shouldComponentUpdate that returns undefined for false',
    parent: 'should-update',
  },
  constructors: { about: 'constructors, with and without super(props)', parent: 'components' },
  'dom-reads': { about: 'the DOM as hooks see it', parent: 'components' },
  'derived-state': { about: 'getDerivedStateFromProps', parent: 'components' },
  snapshots: { about: 'getSnapshotBeforeUpdate', parent: 'components' },
  'unsafe-lifecycles': { about: 'the UNSAFE_ names of hooks', parent: 'components' },

  'set-state': { about: 'setState with an object', parent: 'components' },
  updaters: { about: 'setState with a function', parent: 'set-state' },
  callbacks: { about: 'the callback of an update', parent: 'set-state' },
  'force-update': { about: 'forceUpdate', parent: 'set-state' },
  'state-reads': { about: 'this.state right after setState', parent: 'set-state' },
  'hook-updates': { about: 'updates from inside hooks', parent: 'set-state' },
  'state-writes': { about: 'this.state assigned directly, in a hook', parent: 'set-state' },
  timers: { about: 'updates from a timer or a promise', parent: 'set-state' },

  refs: { about: 'callback refs, stable and inline' },
  'string-refs': { about: 'string refs and their owners', parent: 'refs' },
  'find-dom-node': { about: 'findDOMNode', parent: 'refs', needs: ['findDOMNode'] },
  'ref-objects': { about: 'createRef', parent: 'refs', needs: ['createRef'] },
  'forward-ref': {
    about: 'forwardRef',
    parent: 'refs',
    uses: 'function-components',
    needs: ['forwardRef'],
  },
  'imperative-handles': {
    about: 'useImperativeHandle',
    parent: 'forward-ref',
    needs: ['useImperativeHandle'],
  },

  context: { about: 'legacy context', parent: 'components' },
  'create-context': { about: 'createContext and its Provider', needs: ['createContext'] },
  consumers: { about: "a context's Consumer", parent: 'create-context', isVariant: true },
  'context-type': { about: 'contextType', parent: 'create-context', uses: 'components' },
  'context-hooks': {
    about: 'useContext',
    parent: 'create-context',
    uses: 'function-components',
    needs: ['useContext'],
  },

  events: { about: 'handlers of many event types, in both phases' },
  propagation: { about: 'stopPropagation, preventDefault and return false', parent: 'events' },
  'enter-leave': { about: 'onMouseEnter and onMouseLeave', parent: 'events' },
  'focus-events': { about: 'onFocus and onBlur', parent: 'events', sign: /focus|blur/i },
  keyboard: { about: 'key events and their fields', parent: 'events' },
  'element-events': {
    about: 'events that do not bubble, such as load',
    parent: 'events',
    sign: /^on[A-Z]/,
  },
  'disabled-controls': {
    about: 'mouse events on disabled controls',
    parent: 'events',
    sign: /^disabled$/,
  },
  pooling: { about: 'event objects read after their dispatch; persist()', parent: 'events' },
  'native-listeners': { about: 'native listeners beside handlers', parent: 'events' },
  'hook-events': { about: 'events fired from hooks and handlers', parent: 'events' },

  forms: { about: 'text inputs, controlled or not, and onChange' },
  'input-types': {
    about: 'number, range, date and submit inputs',
    parent: 'forms',
    sign: /^type$/,
  },
  'file-inputs': { about: 'file inputs', parent: 'forms', sign: /^'file'$/ },
  checkboxes: { about: 'checkboxes', parent: 'forms', sign: /^'checkbox'$/ },
  radios: { about: 'groups of radio buttons', parent: 'forms', sign: /^'radio'$/ },
  textareas: { about: 'textarea', parent: 'forms', sign: /^textarea$/ },
  selects: { about: 'select, option and optgroup', parent: 'forms' },
  'multiple-selects': { about: 'select with multiple', parent: 'selects', sign: /^multiple$/ },
  'change-bubbling': { about: 'onChange on an ancestor', parent: 'forms' },
  'form-actions': {
    about: 'labels, and forms that are submitted and reset',
    parent: 'forms',
    sign: /^(form|label)$/,
  },
  focus: {
    about: 'autoFocus; focus and selection across updates',
    parent: 'forms',
    sign: /focus|blur/i,
  },

  attributes: { about: 'plain, renamed, data- and aria- attributes' },
  'boolean-attributes': { about: 'boolean and overloaded attributes', parent: 'attributes' },
  'numeric-attributes': { about: 'numeric attributes', parent: 'attributes' },
  'unknown-attributes': { about: 'props that React 15 does not know', parent: 'attributes' },
  'malformed-props': {
    about: 'attribute names that HTML forbids, and handlers that are no functions',
    parent: 'attributes',
  },
  styles: { about: 'styles and their units', parent: 'attributes' },
  'inner-html': { about: 'dangerouslySetInnerHTML', parent: 'attributes' },
  svg: { about: 'SVG and MathML, their attributes and namespaces', parent: 'attributes' },
  'custom-elements': { about: 'custom elements', parent: 'attributes', sign: /^(x-box|is)$/ },
  'void-elements': { about: 'void and other special elements', parent: 'attributes' },

  classes: { about: 'createClass', parent: 'components', needs: ['createClass'] },
  mixins: { about: 'mixins and their merge rules', parent: 'classes' },
  statics: { about: 'statics', parent: 'classes' },
  autobinding: { about: 'methods bound to their instance', parent: 'classes' },
  'replace-state': { about: 'replaceState', parent: 'classes' },
  'is-mounted': { about: 'isMounted', parent: 'classes' },

  children: { about: 'Children.* and the keys that it assigns', needs: ['Children'] },
  'clone-element': { about: 'cloneElement', needs: ['cloneElement'] },
  'is-valid-element': {
    about: 'isValidElement',
    parent: 'clone-element',
    needs: ['isValidElement'],
    isVariant: true,
  },
  iterables: { about: 'sets, maps and other iterables as children' },
  'awkward-keys': {
    about: 'keys that are numbers, empty, null or punctuation',
    parent: 'keys',
  },

  roots: { about: 'a second root beside the first' },
  'nested-roots': { about: 'a root inside the DOM of another', parent: 'roots' },
  'hook-roots': { about: 'roots rendered and unmounted from hooks', parent: 'roots' },
  subtrees: {
    about: 'unstable_renderSubtreeIntoContainer',
    parent: 'roots',
    needs: ['unstable_renderSubtreeIntoContainer'],
  },

  errors: { about: 'throws from hooks, updaters, callbacks and handlers' },
  'error-boundaries': { about: 'unstable_handleError', parent: 'errors' },
  'invalid-elements': {
    about: 'children, types and render results that React rejects',
    parent: 'errors',
  },
  'invalid-props': { about: 'props that React rejects', parent: 'errors' },
  'invalid-calls': { about: 'calls and class definitions that React rejects', parent: 'errors' },
  'did-catch': { about: 'componentDidCatch', parent: 'errors', uses: 'components' },
  'derived-errors': { about: 'getDerivedStateFromError', parent: 'did-catch' },

  suspense: { about: 'Suspense', needs: ['Suspense'] },
  lazy: { about: 'lazy', parent: 'suspense', needs: ['lazy'], isVariant: true },
  'thrown-promises': { about: 'a render that throws a promise', parent: 'suspense' },

  'concurrent-roots': { about: 'createRoot', needs: ['createRoot'] },
  transitions: {
    about: 'startTransition and useTransition',
    parent: 'hooks',
    needs: ['startTransition', 'useTransition'],
  },
  'real-transitions': {
    about: 'transitions that wait for data',
    parent: 'transitions',
    isVariant: true,
  },
  'async-actions': { about: 'a transition with an async function', parent: 'transitions' },
  'deferred-values': { about: 'useDeferredValue', parent: 'hooks', needs: ['useDeferredValue'] },
  'initial-deferred': {
    about: 'useDeferredValue with an initial value',
    parent: 'deferred-values',
  },
  stores: { about: 'useSyncExternalStore', parent: 'hooks', needs: ['useSyncExternalStore'] },
  use: { about: 'use', parent: 'suspense', uses: 'function-components', needs: ['use'] },
  optimistic: { about: 'useOptimistic', parent: 'transitions', needs: ['useOptimistic'] },
  'action-state': { about: 'useActionState', parent: 'hooks', needs: ['useActionState'] },
  activity: { about: 'Activity', needs: ['Activity'] },
  'effect-events': { about: 'useEffectEvent', parent: 'effects', needs: ['useEffectEvent'] },
  'insertion-effects': {
    about: 'useInsertionEffect',
    parent: 'effects',
    needs: ['useInsertionEffect'],
  },
  'flush-sync': { about: 'flushSync', needs: ['flushSync'] },

  server: { about: 'renderToString', needs: ['renderToString'] },
  'static-markup': {
    about: 'renderToStaticMarkup',
    parent: 'server',
    needs: ['renderToStaticMarkup'],
  },
  'nested-markup': {
    about: 'markup that is made during a render',
    parent: 'static-markup',
    uses: 'components',
  },
  'special-characters': { about: 'text and values that look like markup', parent: 'server' },
  'server-errors': { about: 'elements that the server renderer rejects', parent: 'server' },
  hydration: { about: 'taking over server markup', parent: 'server', needs: ['hydrate'] },
  mismatches: { about: 'markup that differs from what the client renders', parent: 'hydration' },
  'early-input': {
    about: 'controls that are used before hydration',
    parent: 'hydration',
    uses: 'forms',
  },
  'document-roots': { about: 'a whole document as the container', parent: 'hydration' },

  'page-edits': { about: 'nodes that another script adds' },
  'page-attributes': {
    about: 'attributes that another script changes',
    parent: 'page-edits',
    uses: 'attributes',
  },
  'page-texts': {
    about: "an element's only text, changed by another script",
    parent: 'page-edits',
  },
  'sibling-texts': {
    about: 'text among siblings, changed by another script',
    parent: 'page-texts',
  },
  frames: { about: 'roots and portals inside an iframe' },
  'other-documents': { about: 'a root in a document without a window' },
  'select-events': { about: 'onSelect', uses: 'forms' },
  'before-input': { about: 'onBeforeInput', uses: 'forms' },

  'object-keys': { about: 'keys that are objects', uses: 'keys' },
  'object-attributes': { about: 'attribute and style values that are objects', uses: 'attributes' },
  'object-fields': { about: 'values of form controls that are objects', uses: 'forms' },
  'odd-objects': { about: 'props, styles, state and lists that are not plain objects or arrays' },
  'updater-calls': { about: 'this.updater', uses: 'set-state' },
  subclasses: { about: 'a component that extends another', uses: 'components' },
  'class-shapes': { about: 'classes that are written in an unusual way', uses: 'set-state' },
  factories: { about: 'createFactory', needs: ['createFactory'] },
  'dom-factories': { about: 'the factories in React.DOM', needs: ['DOM'] },
  'create-mixin': { about: 'createMixin', uses: 'mixins', needs: ['createMixin'] },
  'prop-types': {
    about: 'PropTypes, which production builds ignore',
    uses: 'components',
    needs: ['PropTypes'],
  },
  'value-links': { about: 'valueLink and checkedLink', uses: 'forms' },
  'strict-mode': { about: 'StrictMode', needs: ['StrictMode'] },
  profiler: { about: 'Profiler', needs: ['Profiler'] },
} satisfies Record<string, FeatureRow>;

export type Feature = keyof typeof TABLE;

export const FEATURES: Record<Feature, FeatureRow> = TABLE;
export const FEATURE_NAMES = Object.keys(TABLE) as Feature[];

function ancestry(feature: string): string[] {
  const { parent } = FEATURES[feature as Feature];
  return parent ? [feature, ...ancestry(parent)] : [feature];
}

const LINEAGES = new Map<string, string[]>(FEATURE_NAMES.map((name) => [name, ancestry(name)]));

/** A feature and its ancestors. A name from a later release, in a stored file, stands alone. */
export function lineage(feature: string): readonly string[] {
  return LINEAGES.get(feature) ?? [feature];
}

function groundsOf(feature: string): string[] {
  return lineage(feature).flatMap((name) => {
    const { uses } = FEATURES[name as Feature];
    return uses ? [name, ...groundsOf(uses)] : [name];
  });
}

const PREREQUISITES = new Map<string, string[]>(
  FEATURE_NAMES.map((name) => [name, groundsOf(name)]),
);

/** All that must be on for a feature to be: its lineage, and that of whatever they use. */
export function prerequisites(feature: string): readonly string[] {
  return PREREQUISITES.get(feature) ?? [feature];
}

/** A feature and its descendants. */
export function family(root: Feature): Feature[] {
  return FEATURE_NAMES.filter((feature) => lineage(feature).includes(root));
}

/** Whether a case with the features `whole` has all of `part`. */
export function includesFeatures(whole: readonly string[], part: readonly string[]): boolean {
  const implied = whole.flatMap(prerequisites);
  // Shrinking makes a class of any function that it can, so a case that needs a class may need either.
  if (implied.includes('function-components')) implied.push('components');
  return part.every((feature) => implied.includes(feature));
}

/** The exports that a feature needs and that are not among `exported`. */
export function lackingExports(feature: Feature, exported: readonly ExportName[]): ExportName[] {
  const needs = prerequisites(feature).flatMap((name) => FEATURES[name as Feature].needs ?? []);
  return needs.filter((name) => !exported.includes(name));
}

export type Usage = 'ordinary' | 'unusual' | 'misuse';

const MISUSES = /^(invalid-.*|malformed-props|server-errors)$/;
const ODDITIES =
  /^(duplicate-keys|falsy-verdicts|state-writes|factory-components|unknown-attributes|void-elements|context|mismatches|document-roots|page-edits|object-.*|odd-objects|updater-calls|class-shapes|other-documents)$/;

/** The least ordinary among the features and their prerequisites. */
export function usageOf(features: readonly string[]): Usage {
  const all = features.flatMap(prerequisites);
  if (all.some((name) => MISUSES.test(name))) return 'misuse';
  return all.some((name) => ODDITIES.test(name)) ? 'unusual' : 'ordinary';
}

/** By the label of a log: the code that runs, and what it reads. */
export const LOG_WORDS: Record<string, { runs?: string; reads?: string }> = Object.fromEntries(
  Object.keys({ ...CALLED, ...READ }).map((label) => [
    label,
    { runs: CALLED[label] ?? READERS[label], reads: READ[label] },
  ]),
);
