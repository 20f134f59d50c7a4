/** The hooks that classes gained in React 16.3. The first two switch off those that start with "will". */

import { chance, lines, oneOf, perhaps } from '../generate/choices.ts';
import { bounded, statement } from '../generate/code.ts';
import { method } from '../generate/elements.ts';
import type { Production, Terms } from '../generate/grammar.ts';
import { when } from '../generate/guards.ts';
import { produce } from '../generate/production.ts';
import { inScope } from '../generate/scopes.ts';
import { actions, HOOKS, mishaps } from './common.ts';

const UNSAFE = [HOOKS.willMount, HOOKS.willReceiveProps, HOOKS.willUpdate].map(
  (head) => `UNSAFE_${head}`,
);

function derivedState(): Terms {
  const note = statement`log('getDerivedStateFromProps', props.id, { n: props.n, state });`;
  const result = oneOf([
    'null',
    '{ m: props.n }',
    '{ n: props.n }',
    '{ m: (state.m ?? 0) + 1 }',
    'props.n === state.m ? null : { m: props.n, n: 0 }',
  ]);
  return method('static getDerivedStateFromProps(props, state)', lines(note, mishaps), result);
}

function effectsOf(odds: number): Terms {
  const updates = when('hook-updates', bounded(actions()));
  return lines(chance('lines', odds, updates), mishaps);
}

/** `watch` shows the snapshot that `componentDidUpdate` gets. */
function snapshot(): Terms {
  const result = oneOf(['null', 'container.textContent', 'container.textContent', 'this.state.n']);
  return method('getSnapshotBeforeUpdate()', effectsOf(4), result);
}

const unsafeHook = method(
  UNSAFE,
  lines(perhaps(statement`log('unsafe hook', this, {});`), effectsOf(2)),
);

export const LIFECYCLES: Production[] = [
  produce('member', 'derived-state', 2, inScope('class', derivedState())),
  produce('member', 'snapshots', 2, inScope('class', snapshot())),
  produce('member', 'unsafe-lifecycles', 3, inScope('class', unsafeHook)),
];
