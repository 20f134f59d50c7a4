/** The ways in which a function skips work: `memo`, `useMemo` and `useCallback`. */
import {
  all,
  anyOf,
  chance,
  element,
  fresh,
  label,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  value,
  view,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { hook, local } from '../generate/locals.ts';
import { dependencies, mishaps, ownNumber } from './common.ts';

function comparer(): Terms {
  const note = some(
    'lines',
    statement`log('comparer', ${tag('m')}, { previous: previous.n, next: next.n });`,
  );
  const verdict = oneOf(['true', 'false', 'previous.n === next.n', 'next.n % 2']);
  return tagged('memo-comparers', value`(previous, next) => { ${note} return ${verdict}; }`);
}

export function memo(grammar: Grammar): Terms {
  const compare = grammar.has('memo-comparers') && comparer();
  const rest = anyOf(
    some('rest', compare),
    grammar.isAbout('memo-comparers') && all('rest', compare),
  );
  const defaults =
    grammar.has('default-props') &&
    tagged('default-props', fresh('static', 'defaultProps', value`{ n: 3 }`));
  return tagged(
    grammar.isFunction ? 'memo' : 'memo-classes',
    fresh('wrapper', 'memo', rest, chance('lines', 20, defaults)),
  );
}

const declared = (name: string, call: Terms): Terms =>
  local(name, tagged('memo-hooks', hook([name], value`const ${name} = ${call};`)));

/** It gives the number that it saw when it was made. */
function getter(grammar: Grammar): Terms {
  const n = ownNumber(grammar);
  const call = grammar.supports('callback-hooks') ? 'useCallback(' : 'useMemo(() => ';
  return declared('getNumber', value`React.${call}() => ${n}${dependencies(n)})`);
}

function useMemo(grammar: Grammar, name: string, result: Terms): Terms {
  const body = all(
    'lines',
    some('lines', statement`log('useMemo', ${label('m')}, {});`),
    mishaps(grammar),
  );
  const on = anyOf(ownNumber(grammar), ownNumber(grammar), getter(grammar));
  return declared(
    name,
    value`React.useMemo(() => { ${body} return ${result}; }${dependencies(on)})`,
  );
}

const computed = (grammar: Grammar): Terms => useMemo(grammar, 'computed', ownNumber(grammar));

/** While it is the same element, nothing in it renders again. */
function cachedElement(grammar: Grammar): Terms {
  const content = all('content', view`${ownNumber(grammar)}`, grammar.in('step').of('element'));
  return useMemo(grammar, 'cached', element('p', all('props'), content));
}

const inFunction = (build: (grammar: Grammar) => Terms) => (grammar: Grammar) =>
  grammar.isFunction && lazy(() => build(grammar));

export const MEMOS: Production[] = [
  serve('member', 'memo', 3, inFunction(memo)),
  serve('member', 'memo-comparers', 1, inFunction(memo)),
  serve('member', 'memo-classes', 1, (g) => g.scope === 'class' && memo(g)),
  // Props are compared by their names as well as by their values.
  produce('componentProp', 'memo', 1, () => prop(['m', 'title'], oneOf(['undefined', '1', '{}']))),

  produce(
    'child',
    'memo-hooks',
    2,
    inFunction((g) => view`${anyOf(computed(g), cachedElement(g), value`${getter(g)}()`)}`),
  ),
  produce(
    'componentProp',
    'memo-hooks',
    1,
    inFunction((g) => anyOf(prop('n', computed(g)), prop('get', getter(g)))),
  ),
  produce(
    'dependency',
    'memo-hooks',
    2,
    inFunction((g) => anyOf(computed(g), getter(g))),
  ),
  produce(
    'member',
    'memo-hooks',
    1,
    inFunction(
      (g) =>
        statement`log('memos', this.props.id, { computed: ${computed(g)}, got: ${getter(g)}() });`,
    ),
  ),
];
