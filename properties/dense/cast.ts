/** The few small components that a world's histories are made of. */
import type { Feature } from '../features.ts';
import { OWN_CONTEXT } from '../language/locals.ts';
import { type ComponentKind, KIND_FEATURES } from '../language/print-component.ts';
import { descendants, HOLE, list, type Term, term } from '../language/term.ts';
import type { Dice } from './dice.ts';
import { choices, type Has, type Row } from './rows.ts';
import { type Holds, VIEWS, view } from './views.ts';

export interface Player {
  component: Term;
  holds: Holds;
  isClass: boolean;
  hasState: boolean;
  /** It reads the prop `n`. */
  readsNumber: boolean;
}

const KINDS: Row<ComponentKind>[] = [
  [4, ['components'], 'class'],
  [1, ['pure-components'], 'pure'],
  [4, ['function-components'], 'function'],
];

const local = (name: string): Term => term('local', name);
const hook = (names: string, code: string, feature: Feature, ...parts: Term[]): Term =>
  term('hook', names, [term('value', code, parts)], { feature });

const classState = (): Term[] => [
  term('state', '{ n: 0 }'),
  term('statement', 'at[this.props.id] = this;'),
];

const HOOK_STATES: Row<[call: string, Feature]>[] = [
  [3, ['hooks'], ['useState(0)', 'hooks']],
  [1, ['reducers'], ['useReducer((n, next) => next.call?.(null, n) ?? next, 0)', 'reducers']],
];

const hookState = ([call, feature]: [string, Feature]): Term[] => [
  hook('count setCount', `const [count, setCount] = React.${call};`, feature),
  hook('', `setCountAt[this.props.id] = ${HOLE};`, 'hooks', local('setCount')),
];

function guard(verdict: string): Term {
  const parts = [list('lines', []), term('value', verdict, [], { simplest: 'false' })];
  const head = 'shouldComponentUpdate(nextProps, nextState)';
  return term('method', head, parts, { feature: 'should-update' });
}

function memo(comparer?: string): Term {
  const rest = comparer ? [term('value', comparer, [], { feature: 'memo-comparers' })] : [];
  return term('wrapper', 'memo', [list('rest', rest), list('lines', [])], { feature: 'memo' });
}

const effect = (name: string, dependencies: string, feature: Feature): Term =>
  hook('', `React.${name}(() => () => log('cleanup', this.props.id)${dependencies});`, feature);

/** Ways to skip an update. */
const GUARDS: Partial<Record<ComponentKind, Row<() => Term>[]>> = {
  class: [
    [2, ['should-update'], () => guard('false')],
    [1, ['should-update'], () => guard('nextProps.n !== this.props.n')],
    [1, ['should-update'], () => guard('nextState !== this.state')],
  ],
  function: [
    [2, ['memo'], () => memo()],
    [1, ['memo-comparers'], () => memo('() => true')],
    [1, ['memo-comparers'], () => memo('(a, b) => a.n === b.n')],
  ],
};

/** What a function may do besides rendering. */
const EXTRAS: Row<() => Term>[] = [
  [2, ['effects'], () => effect('useEffect', ', []', 'effects')],
  [2, ['effects'], () => effect('useEffect', '', 'effects')],
  [2, ['layout-effects'], () => effect('useLayoutEffect', ', [this.props.id]', 'layout-effects')],
  [1, ['forward-ref'], () => term('wrapper', 'forwardRef', [], { feature: 'forward-ref' })],
];

export function drawCast(dice: Dice, has: Has): Player[] {
  const names = choices(KINDS, has).length > 0 ? [...'ABCDEFGH'] : [];
  return names.map((name) => drawPlayer(name, dice, has));
}

function drawPlayer(name: string, dice: Dice, has: Has): Player {
  const sometimes = (rows: Row<() => Term>[] = [], oneIn = 2): Term[] => {
    const open = choices(rows, has);
    return open.length > 0 && dice.oneIn(oneIn) ? [dice.weighted(open)()] : [];
  };
  const kind = dice.weighted(choices(KINDS, has));
  const isClass = kind !== 'function';
  const hasState = has(isClass ? 'set-state' : 'hooks') && !dice.oneIn(3);
  const state = isClass ? () => term('value', 'this.state.n') : () => local('count');
  const reader = drawReader(isClass, dice, has);
  const { result, holds } = drawResult(dice, has, hasState && state, reader?.name);
  const members = [
    ...(!hasState
      ? []
      : isClass
        ? classState()
        : hookState(dice.weighted(choices(HOOK_STATES, has)))),
    ...(reader ? [reader.member] : []),
    ...sometimes(GUARDS[kind], holds === 'none' ? 4 : 2),
    ...sometimes(isClass ? [] : EXTRAS),
  ];
  const simplest = has('components') ? 'class' : undefined;
  const kindTerm = term('kind', kind, [], { feature: KIND_FEATURES[kind], simplest });
  const component = term('component', name, [kindTerm, list('lines', members), result]);
  const readsNumber = descendants(component).some(({ text }) => /\b(props|a)\.n\b/.test(text));
  return { component, holds, isClass, hasState, readsNumber };
}

/** A member that reads the context, and the name under which it has the value. */
function drawReader(isClass: boolean, dice: Dice, has: Has): { member: Term; name: string } | null {
  const feature = isClass ? 'context-type' : 'context-hooks';
  if (!has(feature) || dice.oneIn(2)) return null;
  const member = isClass
    ? term('static', 'contextType', [term('value', 'Theme')], { feature })
    : hook('theme', 'const theme = React.useContext(Theme);', feature);
  return { member, name: isClass ? OWN_CONTEXT : 'theme' };
}

/** One view, or a switch between two by a prop, its own state or the context. */
function drawResult(
  dice: Dice,
  has: Has,
  state: false | (() => Term),
  context?: string,
): { result: Term; holds: Holds } {
  const shown = (): Term[] => [
    view('this.props.id'),
    ...(context ? [view(HOLE, undefined, [local(context)])] : []),
  ];
  const views = choices(VIEWS, has);
  const [holds, first] = dice.weighted(views);
  if (dice.oneIn(state ? 6 : 2)) return { result: first(shown), holds };
  const [others, second] = dice.weighted(views.filter(([, [, make]]) => make !== first));
  const fromAbove = context && dice.oneIn(2) ? local(context) : term('value', 'this.props.n');
  const test = term('value', `${HOLE} % 2`, [state && !dice.oneIn(5) ? state() : fromAbove]);
  return {
    result: view(`${HOLE} ? ${HOLE} : ${HOLE}`, undefined, [test, first(shown), second(shown)]),
    holds: holds === 'none' || others === 'one' ? others : holds,
  };
}
