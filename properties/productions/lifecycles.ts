/** The hooks that classes gained in React 16.3. The first two switch off those that start with "will". */
import {
  all,
  bounded,
  chance,
  method,
  oneOf,
  some,
  statement,
  type Terms,
  tagged,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce } from '../generate/grammar.ts';
import { actions, HOOKS, mishaps } from './common.ts';

const UNSAFE = [HOOKS.willMount, HOOKS.willReceiveProps, HOOKS.willUpdate].map(
  (head) => `UNSAFE_${head}`,
);

function derivedState(grammar: Grammar): Terms {
  const note = statement`log('getDerivedStateFromProps', props.id, { n: props.n, state });`;
  const result = oneOf([
    'null',
    '{ m: props.n }',
    '{ n: props.n }',
    '{ m: (state.m ?? 0) + 1 }',
    'props.n === state.m ? null : { m: props.n, n: 0 }',
  ]);
  return method(
    'static getDerivedStateFromProps(props, state)',
    all('lines', note, mishaps(grammar)),
    result,
  );
}

function effectsOf(grammar: Grammar, odds: number): Terms {
  const updates = grammar.has('hook-updates') && tagged('hook-updates', bounded(actions(grammar)));
  return all('lines', chance('lines', odds, updates), mishaps(grammar));
}

/** `watch` shows the snapshot that `componentDidUpdate` gets. */
function snapshot(grammar: Grammar): Terms {
  const result = oneOf(['null', 'container.textContent', 'container.textContent', 'this.state.n']);
  return method('getSnapshotBeforeUpdate()', effectsOf(grammar, 4), result);
}

const unsafeHook = (grammar: Grammar): Terms =>
  method(
    UNSAFE,
    all('lines', some('lines', statement`log('unsafe hook', this, {});`), effectsOf(grammar, 2)),
  );

export const LIFECYCLES: Production[] = [
  produce('member', 'derived-state', 2, (g) => g.scope === 'class' && derivedState(g)),
  produce('member', 'snapshots', 2, (g) => g.scope === 'class' && snapshot(g)),
  produce('member', 'unsafe-lifecycles', 3, (g) => g.scope === 'class' && unsafeHook(g)),
];
