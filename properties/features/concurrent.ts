/** The concurrent API. Worlds use it in `worlds/`, and scenarios in `concurrent-scenarios.ts`. */
import type { Probe } from '../probe/probe.ts';
import { render, step, withEitherSetter } from '../probe/write.ts';
import type { Family } from './family.ts';

export const features = {
  'concurrent-roots': { about: 'createRoot', needs: ['createRoot'] },
  'hydrating-roots': {
    about: 'hydrateRoot, with boundaries whose data has yet to come',
    parent: 'concurrent-roots',
    uses: 'late-hydration',
    needs: ['hydrateRoot'],
  },
  transitions: {
    about: 'startTransition and useTransition',
    parent: 'hooks',
    needs: ['startTransition', 'useTransition'],
  },
  'real-transitions': {
    about: 'transitions that wait for data',
    parent: 'transitions',
    promise: 'transitions',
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
} satisfies Family['features'];

const calling = (line: string, shown = 'n'): Probe => ({
  program: [`function A() { ${line} return <div>{${shown}}</div>; }`, render('<A />')],
  ends: 'a',
});

const WITH_STATE =
  "let set; function A() { const [n, setN] = React.useState('a'); set = setN; if (n === 'c') throw new Promise(() => {}); return <div>{n}</div>; }";

export const probes: Family['probes'] = {
  'concurrent-roots': {
    program: [step('ReactDOM.createRoot(container).render(<div>a</div>)')],
    ends: 'a',
  },
  'hydrating-roots': {
    using: ['flush-sync', 'layout-effects'],
    program: [
      "function A() { React.useLayoutEffect(() => note('b'), []); return <div>a</div>; }",
      'container.innerHTML = ReactDOM.renderToString(<A />);',
      step("{ ReactDOM.flushSync(() => ReactDOM.hydrateRoot(container, <A />)); note('c'); }"),
    ],
    ends: 'abc',
  },
  transitions: withEitherSetter((to) => ({
    program: [WITH_STATE, render('<A />'), step(`React.startTransition(() => set(${to}'b'))`)],
    ends: 'b',
  })),
  'real-transitions': withEitherSetter((to) => ({
    using: ['concurrent-roots', 'thrown-promises'],
    program: [
      WITH_STATE,
      step(
        'ReactDOM.createRoot(container).render(<React.Suspense fallback="b"><A /></React.Suspense>)',
      ),
      step(`React.startTransition(() => set(${to}'c'))`),
    ],
    ends: 'a',
  })),
  'deferred-values': calling("const n = React.useDeferredValue('a');"),
  stores: calling("const n = React.useSyncExternalStore(() => () => {}, () => 'a');"),
  optimistic: calling("const [n] = React.useOptimistic('a');"),
  'action-state': calling("const [n] = React.useActionState((state) => state, 'a');"),
  'effect-events': calling('React.useEffectEvent(() => {});', "'a'"),
  use: {
    program: [
      "const promise = Promise.resolve('a');",
      'const A = () => <div>{React.use(promise)}</div>;',
      render('<React.Suspense fallback={null}><A /></React.Suspense>'),
    ],
    ends: 'a',
  },
  activity: {
    program: [render('<React.Activity mode="visible"><div>a</div></React.Activity>')],
    ends: 'a',
  },
};
