/**
 * The concurrent API in scenarios, where it meets the features that worlds lack. Only properties
 * that compare nothing but the settled page borrow these.
 */

import type { Feature } from '../features.ts';
import { anyOf, oneOf } from '../generate/choices.ts';
import { statement, value } from '../generate/code.ts';
import { edits } from '../generate/edits.ts';
import { element, prop } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { marked, onlyIf } from '../generate/guards.ts';
import { hook, localNumber } from '../generate/locals.ts';
import { children, keyOnly, varying } from './common.ts';
import { type Family, produce } from './family.ts';
import { anyUpdate } from './state.ts';
import { renderRoot } from './trees.ts';

export const features = {};
export const probes: Family['probes'] = {};

/** A library that is synchronous on purpose shows a fallback where React keeps the old page. */
const unlessWaiting = (terms: Terms): Terms =>
  onlyIf((g) => !g.isOn('suspense') || g.supports('real-transitions'), terms);

const update = anyOf(anyUpdate, renderRoot(edits));
const given = value`this.props.n`;

/** A hook whose result serves wherever a prop would. */
function reading(feature: Feature, name: string, call: Terms): Production {
  const declaration = marked(feature, hook([name], value`const ${name} = ${call};`));
  return produce('reading', feature, 2, unlessWaiting(localNumber(name, declaration)));
}

const mode = prop('mode', varying(["'visible'", "'visible'", "'hidden'"]));
const latest = value`React.useEffectEvent(() => ${given})`;

export const productions: Family['productions'] = [
  produce(
    'step',
    'transitions',
    2,
    unlessWaiting(statement`React.startTransition(() => ${update});`),
  ),
  produce(
    'step',
    'async-actions',
    2,
    unlessWaiting(statement`React.startTransition(async () => { await pause(); ${update} });`),
  ),
  reading('transitions', 'isPending', value`Number(React.useTransition()[0])`),
  reading('deferred-values', 'deferred', value`React.useDeferredValue(${given})`),
  reading('initial-deferred', 'eventual', value`React.useDeferredValue(${given}, 0)`),
  reading('optimistic', 'hoped', value`React.useOptimistic(${given})[0]`),
  reading('action-state', 'outcome', value`React.useActionState((n) => n + 1, ${given})[0]`),
  reading(
    'stores',
    'stored',
    value`React.useSyncExternalStore(store.subscribe, store.get, () => 0)`,
  ),
  produce('step', 'stores', 2, statement`store.set(${oneOf(['1', '2', '0'])});`),
  reading('use', 'loaded', value`React.use(promised)`),
  reading('effect-events', 'heard', value`useLatest(${latest}, ${given})`),
  produce('element', 'activity', 2, element('React.Activity', [keyOnly, mode], children())),
  produce('wrapper', 'activity', 1, element('React.Activity', [mode])),
];

export const helpers: Family['helpers'] = [
  `const store = {
    n: 0,
    listeners: new Set(),
    get: () => store.n,
    set: (n) => { store.n = n; for (const listener of [...store.listeners]) listener(); },
    subscribe: (listener) => { store.listeners.add(listener); return () => store.listeners.delete(listener); },
  };`,
  'const promised = Promise.resolve(1);',
  `const useLatest = (read, dependency) => {
    const [seen, setSeen] = React.useState(0);
    React.useEffect(() => { const now = read(); setSeen(() => now); }, [dependency]);
    return seen;
  };`,
];
