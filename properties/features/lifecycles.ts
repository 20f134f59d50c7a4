/** The hooks that classes gained in React 16.3. The first two switch off those that start with "will". */

import { oneOf } from '../generate/choices.ts';
import { bounded, statement } from '../generate/code.ts';
import { method } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { markedIfOn } from '../generate/guards.ts';
import { chance, lines, perhaps } from '../generate/lists.ts';
import { inScope } from '../generate/scopes.ts';
import { classOf, render, SHOWS_N, twice } from '../probe/write.ts';
import { actions, HOOKS, rareThrows } from './common.ts';
import { type Family, produce } from './family.ts';

export const features = {
  'derived-state': { about: 'getDerivedStateFromProps', parent: 'components' },
  snapshots: { about: 'getSnapshotBeforeUpdate', parent: 'components' },
  'unsafe-lifecycles': { about: 'the UNSAFE_ names of hooks', parent: 'components' },
} satisfies Family['features'];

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
  return method('static getDerivedStateFromProps(props, state)', lines(note, rareThrows), result);
}

function effectsOf(odds: number): Terms {
  const updates = markedIfOn('hook-updates', bounded(actions()));
  return lines(chance('lines', odds, updates), rareThrows);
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

export const productions: Family['productions'] = [
  produce('member', 'derived-state', 2, inScope('class', derivedState())),
  produce('member', 'snapshots', 2, inScope('class', snapshot())),
  produce('member', 'unsafe-lifecycles', 3, inScope('class', unsafeHook)),
];

export const probes: Family['probes'] = {
  'derived-state': twice(
    'b',
    classOf(
      'A',
      '<div>{this.state.n}</div>',
      'state = {};',
      'static getDerivedStateFromProps({ n }) { return { n }; }',
    ),
  ),
  snapshots: twice(
    'bc',
    classOf(
      'A',
      SHOWS_N,
      "getSnapshotBeforeUpdate() { return 'c'; }",
      'componentDidUpdate(props, state, snapshot) { note(snapshot); }',
    ),
  ),
  'unsafe-lifecycles': {
    program: [
      classOf('A', '<div>{this.n}</div>', "UNSAFE_componentWillMount() { this.n = 'a'; }"),
      render('<A />'),
    ],
    ends: 'a',
  },
};

export const logs: Family['logs'] = {
  getDerivedStateFromProps: { runs: 'getDerivedStateFromProps' },
  'unsafe hook': { runs: 'an UNSAFE_ lifecycle method' },
};
