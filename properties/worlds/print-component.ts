/** A world's component as code. */
import type { Feature } from '../features.ts';
import type { Printer } from './print.ts';
import { type Component, type Hook, type HookKind, STORES } from './world.ts';

/** `own` names the hook's value, `input` the one that it takes. */
type Names = { own: string; input: string; label(code: string): string };
type Code = [code: string, ...features: Feature[]];

const EFFECTS: Record<string, Code> = {
  layout: ['useLayoutEffect', 'layout-effects'],
  insertion: ['useInsertionEffect', 'insertion-effects'],
};

const HOOKS: Record<HookKind, (hook: Hook, names: Names) => Code> = {
  state: ({ name, variant }, { own }) =>
    variant
      ? [`const [${own}, update${name}] = React.useReducer(apply, '${name}=');`, 'reducers']
      : [`const [${own}, update${name}] = React.useState('${name}=');`, 'hooks'],
  action({ name, variant }, { own }) {
    const slow =
      'async (state, change) => { await new Promise(later); return apply(state, change); }';
    const call = `React.useActionState(${variant ? slow : 'apply'}, '${name}=')`;
    return [`const [${own}, update${name}] = ${call};`, 'action-state'];
  },
  transition: ({ name }, { own }) => [
    `const [isPending${name}, update${name}] = React.useTransition(); const ${own} = isPending${name} ? '${name}=…' : '${name}=';`,
    'transitions',
  ],
  optimistic: ({ name }, { own, input, label }) => [
    `const [${own}, update${name}] = React.useOptimistic(${label(input)});`,
    'optimistic',
  ],
  deferred: ({ variant }, { own, input, label }) => [
    `const ${own} = React.useDeferredValue(${label(input)}${variant ? ", 'initial'" : ''});`,
    variant ? 'initial-deferred' : 'deferred-values',
  ],
  store({ name, source, label = name, variant }, { own, input }) {
    const store = variant === 'switching' ? `[${STORES}][${input}.length % 2]` : source;
    const methods =
      variant === 'inline'
        ? `(listener) => ${store}.subscribe(listener), () => ${store}.get()`
        : `${store}.subscribe, ${store}.get`;
    return [`const ${own} = '${label}=' + React.useSyncExternalStore(${methods});`, 'stores'];
  },
  context: ({ source, variant }, { own }) =>
    variant
      ? [`const ${own} = React.use(${source});`, 'use', 'create-context']
      : [`const ${own} = React.useContext(${source});`, 'context-hooks'],
  memo: (_, { own, input }) => [
    `const ${own} = React.useMemo(() => ${input}, [${input}]);`,
    'memo-hooks',
  ],
  derived: ({ name }, { own, input }) => [
    `const [${own}, derive${name}] = React.useState(${input}); if (${own} !== ${input}) derive${name}(${input});`,
    'render-updates',
  ],
  copy({ name, variant = '' }, { own, input, label }) {
    const [effect, ...features] = EFFECTS[variant] ?? ['useEffect'];
    const copy = `React.${effect}(() => { keep${name}(${label(input)}); }, [${input}]);`;
    return [
      `const [${own}, keep${name}] = React.useState(${label(input)}); ${copy}`,
      'effect-updates',
      ...features,
    ];
  },
  data({ source, variant, arrives }, { input }) {
    const load = arrives ? { 'at once': 'loadAtOnce', never: 'loadForEver' }[arrives] : 'load';
    const key = source ? `'${source}' + ${input}` : input;
    if (variant === 'use') return [`React.use(${load}(${key}));`, 'use'];
    return [
      `read(${variant ? `subscribeTo('*' + ${key})` : `${load}(${key})`});`,
      'thrown-promises',
    ];
  },
  effect({ name, variant = '' }, { input }) {
    const [effect, ...features] = EFFECTS[variant] ?? ['useEffect', 'effects'];
    const isEvent = variant === 'event';
    const body = `const name = '${name} ' + ${isEvent ? `latest${name}()` : input}; log('effect', name); return () => log('cleanup', name);`;
    const call = `React.${effect}(() => { ${body} }${variant === 'always' ? '' : `, [${input}]`});`;
    return isEvent
      ? [`const latest${name} = React.useEffectEvent(() => ${input}); ${call}`, 'effect-events']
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

function lineOf(hook: Hook, printer: Printer): string {
  const label = (code: string): string => (printer.hasLabels ? `'${hook.name}.' + ${code}` : code);
  const names = { own: printer.variable(hook.name), input: printer.variable(hook.of), label };
  return printer.using(...HOOKS[hook.kind](hook, names));
}

function printFunction(component: Component, name: string, printer: Printer): string {
  const lines = component.hooks.map((hook) => {
    if (!printer.targets.has(hook.name)) return lineOf(hook, printer);
    const expose = `${printer.setter(hook.name)} = update${hook.name};`;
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
      if (printer.targets.has(hook.name)) didMount += `${printer.setter(hook.name)} = this;`;
    } else if (hook.kind === 'context') {
      members.push(printer.using(`static contextType = ${hook.source};`, 'context-type'));
      lines.push(`const ${own} = this.context;`);
    } else if (hook.kind === 'effect') {
      didMount += `log('mount', '${hook.name}');`;
      willUnmount += `log('unmount', '${hook.name}');`;
    } else lines.push(lineOf(hook, printer));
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
