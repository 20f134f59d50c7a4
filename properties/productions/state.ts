/** `useState` and `useReducer`. A function has up to three pieces of state: `count`, `level` and `sum`. */
import fc from 'fast-check';
import type { Feature } from '../features.ts';
import {
  all,
  anyOf,
  bounded,
  chance,
  dice,
  element,
  insteadOf,
  label,
  many,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  together,
  value,
} from '../generate/arbitraries.ts';
import { edits } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { hook, local, localNumber } from '../generate/locals.ts';
import { term } from '../language/term.ts';
import { actions, mishaps } from './common.ts';
import { kin } from './components.ts';
import { renderRoot } from './trees.ts';

interface Piece {
  feature: Feature;
  name: string;
  setter: string;
  call(grammar: Grammar): Terms;
  /** What its setter is called with. */
  argument(grammar: Grammar): Terms;
}

/** Few, so that an update often brings the value that is already there, or the one before. */
const NUMBERS = ['1', '1', '1', '0', '0', '0', '2', '2', '3', 'NaN', '-0'];

function useState(grammar: Grammar, initial: string[]): Terms {
  const note = some('lines', statement`log('initial state', ${label('s')}, {});`);
  const computed =
    grammar.has('lazy-state') &&
    insteadOf('0', 'lazy-state', value`() => { ${note} return ${oneOf(initial)}; }`);
  return value`React.useState(${anyOf(oneOf(initial), computed)})`;
}

/** Where a setter takes only functions, it is given one that returns the value. */
const given = (grammar: Grammar, next: Terms): Terms =>
  grammar.supports('hook-values') ? next : value`() => ${next}`;

function nextState(grammar: Grammar): Terms {
  const body = all('lines', statement`log('updater', ${tag('u')}, { n });`, mishaps(grammar));
  const result = oneOf(['n + 1', 'n + 1', 'n', '1 - n']);
  const updater =
    grammar.has('hook-updaters') &&
    insteadOf(
      grammar.supports('hook-values') ? '1' : '() => 1',
      'hook-updaters',
      anyOf(value`(n) => ${result}`, value`(n) => { ${body} return ${result}; }`),
    );
  return anyOf(
    given(grammar, oneOf(NUMBERS)),
    updater,
    grammar.isAbout('hook-updaters') && updater,
  );
}

/** A reducer that is new in each render may not reuse what the last one computed ahead of it. */
function useReducer(grammar: Grammar): Terms {
  const body = all(
    'lines',
    some('lines', statement`log('reducer', ${label('r')}, { total, amount });`),
    mishaps(grammar),
  );
  const result = anyOf(
    oneOf(['total + amount', 'amount', 'total + amount * (this.props.n ?? 0)']),
    value`total + amount * ${read(grammar, COUNT)}`,
  );
  const inline = value`(total, amount) => { ${body} return ${result}; }`;
  const init = chance(
    'rest',
    50,
    grammar.has('lazy-state') && tagged('lazy-state', value`(n) => n + 1`),
  );
  return value`React.useReducer(${anyOf(value`addUp`, inline, inline)}, 0${init})`;
}

const COUNT: Piece = {
  feature: 'hooks',
  name: 'count',
  setter: 'setCount',
  call: (grammar) => useState(grammar, ['0', '0', '1']),
  argument: nextState,
};
const LEVEL: Piece = {
  ...COUNT,
  name: 'level',
  setter: 'setLevel',
  call: (grammar) => useState(grammar, ['0', '0', 'this.props.n']),
};
const SUM: Piece = {
  feature: 'reducers',
  name: 'sum',
  setter: 'dispatch',
  call: useReducer,
  argument: () => oneOf(['1', '1', '0', '2', '-1']),
};
const PIECES = [COUNT, LEVEL, SUM];

function declaration(grammar: Grammar, { feature, name, setter, call }: Piece): Terms {
  return tagged(
    feature,
    hook([name, setter], value`const [${name}, ${setter}] = ${call(grammar)};`),
  );
}

const read = (grammar: Grammar, piece: Piece): Terms =>
  localNumber(piece.name, declaration(grammar, piece));
const write = (grammar: Grammar, piece: Piece): Terms =>
  local(piece.setter, declaration(grammar, piece));

/** Lets the steps, and other components, call the setter. */
const exposure = (grammar: Grammar, piece: Piece): Terms =>
  tagged(piece.feature, statement`${piece.setter}At[this.props.id] = ${write(grammar, piece)};`);

function anyPiece(grammar: Grammar, build: (piece: Piece) => Terms): Terms {
  const pieces = PIECES.filter(({ feature }) => grammar.has(feature));
  return anyOf(...pieces.map((piece) => tagged(piece.feature, build(piece))));
}

/** An update of the component's own state, perhaps from the value that this render saw. */
function ownUpdate(grammar: Grammar): Terms {
  return anyPiece(grammar, (piece) => {
    const argument = anyOf(
      piece.argument(grammar),
      piece.argument(grammar),
      piece === SUM
        ? value`${read(grammar, piece)} + 1`
        : given(grammar, value`${read(grammar, piece)} + 1`),
    );
    return statement`${write(grammar, piece)}(${argument});`;
  });
}

function updateAt(grammar: Grammar, piece: Piece, place = dice): Terms {
  const target = place.map((die) => term('pending', `setter ${piece.setter}`, [], { dice: [die] }));
  return statement`${piece.setter}At[${target}]?.(${piece.argument(grammar)});`;
}

const anyUpdate = (grammar: Grammar): Terms =>
  anyPiece(grammar, (piece) => updateAt(grammar, piece));

/** One component's hooks, updated again and again: alone, together, and back to what they were. */
function updatesOfOne(grammar: Grammar): Terms {
  return dice.chain((die) => {
    const place = fc.constant(die);
    const update = anyPiece(grammar, (piece) => updateAt(grammar, piece, place));
    const several = many(
      'lines',
      anyOf(update, update, update, update, renderRoot(edits(grammar))),
      2,
      3,
    );
    const burst = grammar.has('update-bursts') && tagged('update-bursts', together(several));
    const batch =
      grammar.has('batches') &&
      tagged('batches', statement`ReactDOM.unstable_batchedUpdates(() => ${several});`);
    return many('lines', anyOf(update, burst, batch), 2, 5);
  });
}

/** Each of these comes to rest, whichever others stand beside it. */
function renderUpdate(grammar: Grammar): Terms {
  const [count, setCount] = [read(grammar, COUNT), write(grammar, COUNT)];
  const [level, setLevel] = [read(grammar, LEVEL), write(grammar, LEVEL)];
  const reset = some('lines', statement`${setCount}(${given(grammar, oneOf(['0', '1']))});`);
  const increment = grammar.has('hook-updaters') && tagged('hook-updaters', value`(n) => n + 1`);
  return anyOf(
    statement`if (${count} ${oneOf(['=== 1', '< 1', '< 3'])}) ${setCount}(${anyOf(given(grammar, value`${count} + 1`), increment)});`,
    statement`if (!Object.is(${level}, this.props.n)) { ${setLevel}(${given(grammar, value`this.props.n`)}); ${reset} }`,
    bounded(many('lines', ownUpdate(grammar), 1, 2)),
  );
}

function controlledInput(grammar: Grammar): Terms {
  const typed = oneOf(['e.target.value', 'e.target.value.length']);
  const own = all(
    'props',
    prop('value', read(grammar, LEVEL)),
    prop('onChange', value`(e) => ${write(grammar, LEVEL)}(${typed})`),
  );
  return tagged('forms', element('input', own));
}

export const STATE: Production[] = [
  ...PIECES.flatMap((piece) => [
    serve(
      'trait',
      piece.feature,
      1,
      (g) => g.isFunction && chance('lines', piece === COUNT ? 100 : 70, exposure(g, piece)),
    ),
    produce('reading', piece.feature, 2, (g) => g.isFunction && read(g, piece)),
    produce('dependency', piece.feature, 1, (g) => g.isFunction && write(g, piece)),
  ]),

  produce('action', null, 6, (g) => g.has('hooks') && anyUpdate(g)),
  produce('action', null, 8, (g) => g.has('hooks') && g.isFunction && ownUpdate(g)),
  produce('reaction', null, 4, (g) => g.has('hooks') && bounded(actions(g))),
  produce('step', null, 6, (g) => g.has('hooks') && anyUpdate(g)),
  serve('subject', 'hooks', 1, (g) => kin(g, 'hooks')),
  serve('step', 'hooks', 2, updatesOfOne),
  produce(
    'element',
    null,
    3,
    (g) =>
      g.has('hooks') &&
      g.has('forms') &&
      g.supports('hook-values') &&
      g.isFunction &&
      controlledInput(g),
  ),

  produce('step', 'update-bursts', 1, (g) =>
    together(many('lines', anyOf(anyUpdate(g), g.of('action'), renderRoot(edits(g))), 2, 3)),
  ),
  produce('member', 'render-updates', 2, (g) => g.isFunction && renderUpdate(g)),
];
