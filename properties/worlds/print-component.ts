/** A world's component as code. */
import type { Feature } from '../features.ts';
import type { Printer } from './print.ts';
import { type Component, type Hook, type HookKind, isOfForm, STORES } from './world.ts';

/** `own` names the hook's value, `set` its setter, and `input` the value that it takes. Its text begins with `start`. */
type Names = {
  own: string;
  set: string;
  input: string;
  labelled: string;
  start: string;
  isRead: boolean;
  isServed: boolean;
};
type Code = [code: string, ...features: Feature[]];

const EFFECTS: Record<string, Code> = {
  layout: ['useLayoutEffect', 'layout-effects'],
  insertion: ['useInsertionEffect', 'insertion-effects'],
};

const HOOKS: Record<HookKind, (hook: Hook, names: Names) => Code> = {
  state: ({ variant }, { own, set, start }) =>
    variant
      ? [`const [${own}, ${set}] = React.useReducer(apply, '${start}');`, 'reducers']
      : [`const [${own}, ${set}] = React.useState('${start}');`, 'hooks'],
  action({ variant }, { own, set, start }) {
    const slow =
      'async (state, change) => { await new Promise(later); return apply(state, change); }';
    const call = `React.useActionState(${variant ? slow : 'apply'}, '${start}')`;
    return [`const [${own}, ${set}] = ${call};`, 'action-state'];
  },
  transition(hook, { own, set, start }) {
    const shown = `? '${start}…' : '${start}'`;
    if (isOfForm(hook))
      return [`const ${own} = ReactDOM.useFormStatus().pending ${shown};`, 'form-status'];
    const call = `const [${own}IsPending, ${set}] = React.useTransition();`;
    return [`${call} const ${own} = ${own}IsPending ${shown};`, 'transitions'];
  },
  optimistic: (_, { own, set, labelled }) => [
    `const [${own}, ${set}] = React.useOptimistic(${labelled});`,
    'optimistic',
  ],
  deferred: ({ variant }, { own, labelled }) => [
    `const ${own} = React.useDeferredValue(${labelled}${variant ? ", 'initial'" : ''});`,
    variant ? 'initial-deferred' : 'deferred-values',
  ],
  store({ source, variant }, { own, input, start, isServed }) {
    const store = variant === 'switching' ? `[${STORES}][${input}.length % 2]` : source;
    const subscribe =
      variant === 'inline' ? `(listener) => ${store}.subscribe(listener)` : `${store}.subscribe`;
    const get =
      variant === 'selecting' ? `() => ${store}.get().slice(${input}.length % 2)` : `${store}.get`;
    return [
      `const ${own} = ${start && `'${start}' + `}React.useSyncExternalStore(${subscribe}, ${get}${isServed ? ", () => ''" : ''});`,
      'stores',
    ];
  },
  context: ({ source, variant }, { own }) =>
    variant
      ? [`const ${own} = React.use(${source});`, 'use', 'create-context']
      : [`const ${own} = React.useContext(${source});`, 'context-hooks'],
  memo: (_, { own, input }) => [
    `const ${own} = React.useMemo(() => ${input}, [${input}]);`,
    'memo-hooks',
  ],
  derived: (_, { own, set, input }) => [
    `const [${own}, ${set}] = React.useState(${input}); if (${own} !== ${input}) ${set}(${input});`,
    'render-updates',
  ],
  copy({ variant = '' }, { own, set, input, labelled }) {
    const [effect, ...features] = EFFECTS[variant] ?? ['useEffect'];
    const copy = `React.${effect}(() => { ${set}(${labelled}); }, [${input}]);`;
    return [
      `const [${own}, ${set}] = React.useState(${labelled}); ${copy}`,
      'effect-updates',
      ...features,
    ];
  },
  data({ source, variant, arrives }, { own, input, isRead, isServed }) {
    const load = arrives ? { 'at once': 'loadAtOnce', never: 'loadForEver' }[arrives] : 'load';
    const key = source ? `'${source}:/' + ${input}` : input;
    // The server had all data at hand.
    const [unlessServer, onServer] = isServed
      ? ['if (!isServer) ', `isServer ? ${key} : `]
      : ['', ''];
    if (!variant)
      return [
        `${isRead ? `const ${own} = ${onServer}` : unlessServer}React.use(${load}(${key}));`,
        'use',
      ];
    const thenable = arrives === 'at once' ? 'parseOnDemand' : 'subscribeTo';
    const request =
      variant === 'thenable' && arrives !== 'never'
        ? `${thenable}('/' + ${key})`
        : `${load}(${key})`;
    return [`${unlessServer}read(${request});`, 'thrown-promises'];
  },
  effect({ name, variant = '' }, { own, input }) {
    const [effect, ...features] = EFFECTS[variant] ?? ['useEffect', 'effects'];
    const isEvent = variant === 'event';
    const body = `const name = '${name} ' + ${isEvent ? `${own}()` : input}; log('effect', name); return () => log('cleanup', name);`;
    const call = `React.${effect}(() => { ${body} }${variant === 'always' ? '' : `, [${input}]`});`;
    return isEvent
      ? [`const ${own} = React.useEffectEvent(() => ${input}); ${call}`, 'effect-events']
      : [call, ...features];
  },
  work: ({ variant }) => [`work(${variant ? 3 : 30});`],
};

export function printComponent(component: Component, printer: Printer): string {
  const { isClass, isPure, forwardsRef, isLazy } = component;
  const name = printer.nameOf(component.name);
  const wrappers: Code[] = [];
  if (forwardsRef && !isClass) wrappers.push(['React.forwardRef(%)', 'forward-ref']);
  if (component.hooks.some(isOfForm)) wrappers.push(['inForm(%)', 'form-status']);
  if (isPure && !isClass) wrappers.push(['React.memo(%)', 'memo']);
  if (isLazy)
    wrappers.push(['React.lazy(() => new Promise(later).then(() => ({ default: % })))', 'lazy']);
  const wrap = (inner: string, wrapper: Code): string =>
    printer.using(...wrapper).replace('%', () => inner);
  const code = (isClass ? printClass : printFunction)(component, name, printer);
  return wrappers.length > 0 ? `const ${name} = ${wrappers.reduce(wrap, code)};` : code;
}

function lineOf(hook: Hook, printer: Printer, isOfClass = false): string {
  const input = printer.input(hook.of);
  const labelled = printer.hasLabels ? `'${hook.name}.' + ${input}` : input;
  const names = {
    own: printer.variable(hook.name),
    set: printer.setter(hook.name),
    input,
    labelled,
    start: printer.prefix(hook.label ?? hook.name),
    isRead: printer.readData.includes(hook.name),
    isServed: printer.isServed,
  };
  const mustThrow = hook.kind === 'data' && !hook.variant && (isOfClass || !printer.has('use'));
  return printer.using(
    ...HOOKS[hook.kind](mustThrow ? { ...hook, variant: 'thrown' } : hook, names),
  );
}

const renderLog = ({ logsRenders }: Component, name: string): string =>
  logsRenders ? `log('render', '${name}'); ` : '';

function printFunction(component: Component, name: string, printer: Printer): string {
  const lines = component.hooks.map(
    (hook) =>
      lineOf(hook, printer) +
      (printer.targets.has(hook.name) && !isOfForm(hook) ? printer.expose(hook.name) : ''),
  );
  const own = printer.parametersOf(component);
  // React warns of a `forwardRef` that takes props and no ref.
  const props = own && component.forwardsRef ? `${own}, ref` : own;
  const body = `${renderLog(component, name)}${lines.join('\n')} return ${printer.result(component.body)};`;
  return printer.using(`function ${name}(${props}) { ${body} }`, 'function-components');
}

/** A class has at most one state, one context and one effect. */
function printClass(component: Component, name: string, printer: Printer): string {
  const props = printer.parametersOf(component);
  const lines = props ? [`const ${props} = this.props;`] : [];
  const members: string[] = [];
  let [didMount, willUnmount] = ['', ''];
  for (const hook of component.hooks) {
    const own = printer.variable(hook.name);
    if (hook.kind === 'state') {
      members.push(printer.using(`state = { text: '${printer.prefix(hook.name)}' };`, 'set-state'));
      lines.push(`const ${own} = this.state.text;`);
      if (printer.targets.has(hook.name)) didMount += `app.${own} = this;`;
    } else if (hook.kind === 'context') {
      members.push(printer.using(`static contextType = ${hook.source};`, 'context-type'));
      lines.push(`const ${own} = this.context;`);
    } else if (hook.kind === 'effect') {
      didMount += `log('mount', '${hook.name}');`;
      willUnmount += `log('unmount', '${hook.name}');`;
    } else lines.push(lineOf(hook, printer, true));
  }
  if (didMount) members.push(`componentDidMount() { ${didMount} }`);
  if (willUnmount) members.push(`componentWillUnmount() { ${willUnmount} }`);
  // Without props or state, it need never update.
  const isFrozen =
    component.isPure && !props && !component.hooks.some(({ kind }) => kind === 'state');
  if (isFrozen)
    members.push(printer.using('shouldComponentUpdate() { return false; }', 'should-update'));
  const base: Code =
    component.isPure && !isFrozen
      ? ['PureComponent', 'pure-components']
      : ['Component', 'components'];
  const render = `render() { ${renderLog(component, name)}${lines.join('\n')} return ${printer.result(component.body)}; }`;
  return `class ${name} extends React.${printer.using(...base)} { ${members.join('\n')} ${render} }`;
}
