/** `useState` and `useReducer`. A function has up to three pieces of state: `count`, `level` and `sum`. */

import type { Feature } from '../features.ts';
import { anyOf, from, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { bounded, label, statement, tag, together, value } from '../generate/code.ts';
import { edits } from '../generate/edits.ts';
import { element, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifInFocus, ifOn, ifSupported, insteadOf, marked, markedIfOn } from '../generate/guards.ts';
import { chance, lines, many, perhaps, some } from '../generate/lists.ts';
import { hook, local, localNumber } from '../generate/locals.ts';
import { inFunction } from '../generate/scopes.ts';
import { term } from '../language/term.ts';
import { hooked, STATE, twice, withEitherSetter } from '../probe/write.ts';
import { actions, batched, rareThrows } from './common.ts';
import { componentsWith } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { renderRoot } from './trees.ts';

export const features = {
  hooks: { about: 'useState', parent: 'function-components', needs: ['useState'] },
  'hook-values': { about: 'a setter called with a value', parent: 'hooks', isVariant: true },
  'lazy-state': { about: 'an initial state that a function gives', parent: 'hooks' },
  'hook-updaters': { about: 'a setter called with a function', parent: 'hooks' },
  'update-bursts': {
    about: 'several updates of hooks in a row',
    parent: 'hooks',
    showsTiming: true,
  },
  'render-updates': {
    about: 'a setter called during its own render',
    parent: 'hooks',
    showsTiming: true,
  },
  reducers: { about: 'useReducer', parent: 'hooks', needs: ['useReducer'] },
} satisfies Family['features'];

interface Piece {
  feature: Feature;
  name: string;
  setter: string;
  call: Terms;
  /** What its setter is called with. */
  argument: Terms;
}

/** Few, so that an update often brings the value that is already there, or the one before. */
const NUMBERS = ['1', '1', '1', '0', '0', '0', '2', '2', '3', 'NaN', '-0'];

/** Where a setter takes only functions, it is given one that returns the value. */
export const given = (next: Terms): Terms =>
  orElse(ifSupported('hook-values', next), value`() => ${next}`);

const COUNT: Piece = {
  feature: 'hooks',
  name: 'count',
  setter: 'setCount',
  call: useState('0', '0', '1'),
  argument: nextState(),
};
const LEVEL: Piece = {
  ...COUNT,
  name: 'level',
  setter: 'setLevel',
  call: useState('0', '0', 'this.props.n'),
};

const read = (piece: Piece): Terms => localNumber(piece.name, declaration(piece));

const declaration = ({ feature, name, setter, call }: Piece): Terms =>
  marked(feature, hook([name, setter], value`const [${name}, ${setter}] = ${call};`));
const SUM: Piece = {
  feature: 'reducers',
  name: 'sum',
  setter: 'dispatch',
  call: useReducer(),
  argument: oneOf(['1', '1', '0', '2', '-1']),
};
const PIECES = [COUNT, LEVEL, SUM];
const write = (piece: Piece): Terms => local(piece.setter, declaration(piece));

/** Lets the steps, and other components, call the setter. */
const exposure = (piece: Piece): Terms =>
  marked(piece.feature, statement`${piece.setter}At[this.props.id] = ${write(piece)};`);

const anyPiece = (build: (piece: Piece) => Terms): Terms =>
  anyOf(...PIECES.map((piece) => markedIfOn(piece.feature, build(piece))));

/** An update of the component's own state, perhaps from the value that this render saw. */
const ownUpdate = anyPiece((piece) => {
  const next = value`${read(piece)} + 1`;
  const argument = weighted([2, piece.argument], [1, piece === SUM ? next : given(next)]);
  return statement`${write(piece)}(${argument});`;
});

/** Updates with the same `pick` go to the same component. */
function updateAt({ setter, argument }: Piece, pick?: number): Terms {
  const target: Terms = ({ random }) =>
    term('pending', `setter ${setter}`, [], { picks: [pick ?? random.forLater()] });
  return statement`${setter}At[${target}]?.(${argument});`;
}

export const anyUpdate = anyPiece((piece) => updateAt(piece));

/** One component's hooks, updated again and again: alone, together, and back to what they were. */
const updatesOfOne = from(({ random }) => {
  const pick = random.forLater();
  const update = anyPiece((piece) => updateAt(piece, pick));
  const some = many('lines', weighted([4, update], [1, renderRoot(edits)]), 2, 3);
  return many(
    'lines',
    anyOf(update, markedIfOn('update-bursts', together(some)), batched(some)),
    2,
    5,
  );
});

/** Each of these stops updating at some point, even together with the others. */
function renderUpdate(): Terms {
  const [count, setCount] = [read(COUNT), write(COUNT)];
  const [level, setLevel] = [read(LEVEL), write(LEVEL)];
  const reset = perhaps(statement`${setCount}(${given(oneOf(['0', '1']))});`);
  const increment = markedIfOn('hook-updaters', value`(n) => n + 1`);
  return anyOf(
    statement`if (${count} ${oneOf(['=== 1', '< 1', '< 3'])}) ${setCount}(${anyOf(given(value`${count} + 1`), increment)});`,
    statement`if (!Object.is(${level}, this.props.n)) { ${setLevel}(${given(value`this.props.n`)}); ${reset} }`,
    bounded(many('lines', ownUpdate, 1, 2)),
  );
}

function controlledInput(): Terms {
  const onChange = value`(e) => ${write(LEVEL)}(${oneOf(['e.target.value', 'e.target.value.length'])})`;
  return markedIfOn(
    'forms',
    element('input', [prop('value', read(LEVEL)), prop('onChange', onChange)]),
  );
}

function useState(...initial: string[]): Terms {
  const note = perhaps(statement`log('initial state', ${label('s')}, {});`);
  const computed = insteadOf('0', 'lazy-state', value`() => { ${note} return ${oneOf(initial)}; }`);
  return value`React.useState(${anyOf(oneOf(initial), ifOn('lazy-state', computed))})`;
}

function nextState(): Terms {
  const body = lines(statement`log('updater', ${tag('u')}, { n });`, rareThrows);
  const result = oneOf(['n + 1', 'n + 1', 'n', '1 - n']);
  const code = anyOf(value`(n) => ${result}`, value`(n) => { ${body} return ${result}; }`);
  const updater = orElse(ifSupported('hook-values', insteadOf('1', 'hook-updaters', code)), code);
  return anyOf(
    given(oneOf(NUMBERS)),
    ifOn('hook-updaters', updater),
    ifInFocus('hook-updaters', updater),
  );
}

/** A reducer that is new in each render may not reuse what the last one computed ahead of it. */
function useReducer(): Terms {
  const note = perhaps(statement`log('reducer', ${label('r')}, { total, amount });`);
  const result = anyOf(
    oneOf(['total + amount', 'amount', 'total + amount * (this.props.n ?? 0)']),
    value`total + amount * ${read(COUNT)}`,
  );
  const inline = value`(total, amount) => { ${lines(note, rareThrows)} return ${result}; }`;
  const init = some('rest', markedIfOn('lazy-state', value`(n) => n + 1`));
  return value`React.useReducer(${anyOf(value`addUp`, inline, inline)}, 0${init})`;
}
const burst = many('lines', anyOf(anyUpdate, slot('action'), renderRoot(edits)), 2, 3);

export const productions: Family['productions'] = [
  ...PIECES.flatMap((piece) => [
    setUp('trait', piece.feature, 1, chance('lines', piece === COUNT ? 100 : 70, exposure(piece))),
    produce('reading', piece.feature, 2, read(piece)),
    produce('dependency', piece.feature, 1, write(piece)),
  ]),
  produce('action', null, 6, anyUpdate),
  produce('action', null, 8, ownUpdate),
  produce('reaction', null, 4, ifOn('hooks', bounded(actions()))),
  produce('step', null, 6, anyUpdate),
  setUp('subject', 'hooks', 1, componentsWith('hooks')),
  setUp('step', 'hooks', 2, updatesOfOne),
  produce(
    'element',
    null,
    3,
    ifOn('hooks', inFunction(ifSupported('hook-values', controlledInput()))),
  ),
  produce('step', 'update-bursts', 1, together(burst)),
  produce('member', 'render-updates', 2, inFunction(renderUpdate())),
];

const EXPOSED = [STATE, 'set = setN;'];

export const probes: Family['probes'] = {
  hooks: twice('a', 'const A = (props) => <div>{React.useState(props.n)[0]}</div>;'),
  'hook-values': hooked('1', EXPOSED, 'set(1)'),
  'lazy-state': hooked('1', ['const [n] = React.useState(() => 1);']),
  'hook-updaters': hooked('1', EXPOSED, 'set((n) => n + 1)'),
  'update-bursts': withEitherSetter((to) => hooked('2', EXPOSED, `{ set(${to}1); set(${to}2); }`)),
  'render-updates': withEitherSetter((to) => hooked('1', [STATE, `if (n === 0) setN(${to}1);`])),
  reducers: hooked(
    '2',
    ['const [n, dispatch] = React.useReducer((a, b) => a + b, 1);', 'set = dispatch;'],
    'set(1)',
  ),
};

export const logs: Family['logs'] = {
  'initial state': { runs: 'the function for an initial state' },
  reducer: { runs: 'a reducer' },
};

export const helpers: Family['helpers'] = [
  'const setCountAt = {};',
  'const setLevelAt = {};',
  'const dispatchAt = {};',
  'const addUp = (total, amount) => total + amount;',
];
