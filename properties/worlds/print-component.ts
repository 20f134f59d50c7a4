/** A world's component as code. */
import type { Feature } from '../features.ts';
import type { Printer } from './print.ts';
import { type Component, type Hook, type HookKind, STORES } from './world.ts';

/** `own` names the hook's value, `set` its setter, and `input` the value that it takes. */
type Names = { own: string; set: string; input: string; labelled: string; isRead: boolean };
type Code = [code: string, ...features: Feature[]];

const EFFECTS: Record<string, Code> = {
  layout: ['useLayoutEffect', 'layout-effects'],
  insertion: ['useInsertionEffect', 'insertion-effects'],
};

const HOOKS: Record<HookKind, (hook: Hook, names: Names) => Code> = {
  state: ({ name, variant }, { own, set }) =>
    variant
      ? [`const [${own}, ${set}] = React.useReducer(apply, '${name}=');`, 'reducers']
      : [`const [${own}, ${set}] = React.useState('${name}=');`, 'hooks'],
  action({ name, variant }, { own, set }) {
    const slow =
      'async (state, change) => { await new Promise(later); return apply(state, change); }';
    const call = `React.useActionState(${variant ? slow : 'apply'}, '${name}=')`;
    return [`const [${own}, ${set}] = ${call};`, 'action-state'];
  },
  transition: ({ name }, { own, set }) => [
    `const [${own}IsPending, ${set}] = React.useTransition(); const ${own} = ${own}IsPending ? '${name}=…' : '${name}=';`,
    'transitions',
  ],
  optimistic: (_, { own, set, labelled }) => [
    `const [${own}, ${set}] = React.useOptimistic(${labelled});`,
    'optimistic',
  ],
  deferred: ({ variant }, { own, labelled }) => [
    `const ${own} = React.useDeferredValue(${labelled}${variant ? ", 'initial'" : ''});`,
    variant ? 'initial-deferred' : 'deferred-values',
  ],
  store({ name, source, label = name, variant }, { own, input }) {
    const store = variant === 'switching' ? `[${STORES}][${input}.length % 2]` : source;
    const subscribe =
      variant === 'inline' ? `(listener) => ${store}.subscribe(listener)` : `${store}.subscribe`;
    const get =
      variant === 'selecting' ? `() => ${store}.get().slice(${input}.length % 2)` : `${store}.get`;
    return [
      `const ${own} = '${label}=' + React.useSyncExternalStore(${subscribe}, ${get});`,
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
  data({ source, variant, arrives }, { own, input, isRead }) {
    const load = arrives ? { 'at once': 'loadAtOnce', never: 'loadForEver' }[arrives] : 'load';
    const key = source ? `'${source}:/' + ${input}` : input;
    if (!variant) return [`${isRead ? `const ${own} = ` : ''}React.use(${load}(${key}));`, 'use'];
    const request = variant === 'thenable' ? `subscribeTo('/' + ${key})` : `${load}(${key})`;
    return [`read(${request});`, 'thrown-promises'];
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
  work: ({ variant }) => [`work(${variant ? 3 : 6});`],
  responder: () => ['waiting.shift()?.();'],
};

export function printComponent(component: Component, printer: Printer): string {
  const { isClass, isPure, forwardsRef, isLazy } = component;
  const name = printer.nameOf(component.name);
  const wrappers: Code[] = [];
  if (forwardsRef && !isClass) wrappers.push(['React.forwardRef(%)', 'forward-ref']);
  if (isPure && !isClass) wrappers.push(['React.memo(%)', 'memo']);
  if (isLazy)
    wrappers.push(['React.lazy(() => new Promise(later).then(() => ({ default: % })))', 'lazy']);
  const wrap = (inner: string, wrapper: Code): string =>
    printer.using(...wrapper).replace('%', () => inner);
  const code = (isClass ? printClass : printFunction)(component, name, printer);
  return wrappers.length > 0 ? `const ${name} = ${wrappers.reduce(wrap, code)};` : code;
}

function lineOf(hook: Hook, printer: Printer, isOfClass = false): string {
  const input = printer.variable(hook.of);
  const labelled = printer.hasLabels ? `'${hook.name}.' + ${input}` : input;
  const names = {
    own: printer.variable(hook.name),
    set: printer.setter(hook.name),
    input,
    labelled,
    isRead: printer.readData.includes(hook.name),
  };
  const mustThrow = hook.kind === 'data' && !hook.variant && (isOfClass || !printer.has('use'));
  return printer.using(
    ...HOOKS[hook.kind](mustThrow ? { ...hook, variant: 'thrown' } : hook, names),
  );
}

function printFunction(component: Component, name: string, printer: Printer): string {
  const lines = component.hooks.map((hook) => {
    if (!printer.targets.has(hook.name)) return lineOf(hook, printer);
    const expose = `app.${printer.setter(hook.name)} = ${printer.setter(hook.name)};`;
    const inEffect = `React.useLayoutEffect(() => { ${expose} }, []);`;
    const exposed = printer.exposesLate(hook.name)
      ? printer.using(inEffect, 'layout-effects')
      : expose;
    return `${lineOf(hook, printer)} ${exposed}`;
  });
  const props = printer.parametersOf(component);
  const body = `${lines.join('\n')} return ${printer.result(component.body)};`;
  return printer.using(`function ${name}(${props}) { ${body} }`, 'function-components');
}

/** It has at most one state, one context and one effect. */
function printClass(component: Component, name: string, printer: Printer): string {
  const props = printer.parametersOf(component);
  const lines = props ? [`const ${props} = this.props;`] : [];
  const members: string[] = [];
  let [didMount, willUnmount] = ['', ''];
  for (const hook of component.hooks) {
    const own = printer.variable(hook.name);
    if (hook.kind === 'state') {
      members.push(printer.using(`state = { text: '${hook.name}=' };`, 'set-state'));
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
  const render = `render() { ${lines.join('\n')} return ${printer.result(component.body)}; }`;
  return `class ${name} extends React.${printer.using(...base)} { ${members.join('\n')} ${render} }`;
}
