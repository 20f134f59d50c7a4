/** The ways in which a function skips work: `memo`, `useMemo` and `useCallback`. */

import { anyOf, oneOf, orElse, slot } from '../generate/choices.ts';
import { fresh, label, statement, tag, value, view } from '../generate/code.ts';
import { element, fixed, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifInFocus, ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { all, chance, lines, perhaps, some } from '../generate/lists.ts';
import { hookResult } from '../generate/locals.ts';
import { asIn, inFunction, inScope } from '../generate/scopes.ts';
import { classOf, render, SHOWS_N, twice } from '../probe/write.ts';
import { dependencies, ownNumber, rareThrows } from './common.ts';
import { type Family, produce, setUp } from './family.ts';

export const features = {
  memo: { about: 'memo', parent: 'function-components', needs: ['memo'] },
  'memo-comparers': { about: 'memo with a comparer', parent: 'memo' },
  'memo-classes': { about: 'memo around a class', parent: 'memo', uses: 'components' },
  'memo-hooks': { about: 'useMemo', parent: 'hooks', needs: ['useMemo'] },
  'callback-hooks': {
    about: 'useCallback',
    parent: 'memo-hooks',
    needs: ['useCallback'],
    isVariant: true,
  },
} satisfies Family['features'];

function comparer(): Terms {
  const note = perhaps(
    statement`log('comparer', ${tag('m')}, { previous: previous.n, next: next.n });`,
  );
  const verdict = oneOf(['true', 'false', 'previous.n === next.n', 'next.n % 2']);
  return marked('memo-comparers', value`(previous, next) => { ${note} return ${verdict}; }`);
}

export function memo(): Terms {
  const compare = ifOn('memo-comparers', comparer());
  const rest = anyOf(some('rest', compare), ifInFocus('memo-comparers', all('rest', compare)));
  const defaults = markedIfOn('default-props', fresh('static', 'defaultProps', value`{ n: 3 }`));
  const wrapper = fresh('wrapper', 'memo', rest, chance('lines', 20, defaults));
  return orElse(
    inFunction(marked('memo', wrapper)),
    inScope('class', marked('memo-classes', wrapper)),
  );
}

/** It gives the number that it saw when it was made. */
const getter = hookResult(
  'memo-hooks',
  'getNumber',
  orElse(
    value`React.useCallback(() => ${ownNumber}${dependencies(ownNumber)})`,
    value`React.useMemo(() => () => ${ownNumber}${dependencies(ownNumber)})`,
  ),
);

function useMemo(name: string, result: Terms): Terms {
  const body = lines(perhaps(statement`log('useMemo', ${label('m')}, {});`), rareThrows);
  const on = dependencies(anyOf(ownNumber, ownNumber, getter));
  return hookResult(
    'memo-hooks',
    name,
    value`React.useMemo(() => { ${body} return ${result}; }${on})`,
  );
}

const computed = useMemo('computed', ownNumber);

/** While it is the same element, nothing in it renders again. */
const cachedElement = useMemo(
  'cached',
  element('p', [], fixed(view`${ownNumber}`, asIn('step', slot('element')))),
);

const readMemos = statement`log('memos', this.props.id, { computed: ${computed}, got: ${getter}() });`;

export const productions: Family['productions'] = [
  setUp('member', 'memo', 3, inFunction(memo())),
  setUp('member', 'memo-comparers', 1, inFunction(memo())),
  setUp('member', 'memo-classes', 1, inScope('class', memo())),
  // Props are compared by their names as well as by their values.
  produce('componentProp', 'memo', 1, prop(['m', 'title'], oneOf(['undefined', '1', '{}']))),

  produce('child', 'memo-hooks', 2, view`${anyOf(computed, cachedElement, value`${getter}()`)}`),
  produce('componentProp', 'memo-hooks', 1, anyOf(prop('n', computed), prop('get', getter))),
  produce('dependency', 'memo-hooks', 2, anyOf(computed, getter)),
  produce('member', 'memo-hooks', 1, readMemos),
];

export const probes: Family['probes'] = {
  memo: {
    program: [
      'let renders = 0;',
      'const A = React.memo(() => <div>{++renders}</div>);',
      render('<A />'),
      render('<A />'),
    ],
    ends: '1',
  },
  'memo-comparers': twice(
    'a',
    'const A = React.memo((props) => <div>{props.n}</div>, () => true);',
  ),
  'memo-classes': {
    ...twice('b', classOf('B', SHOWS_N), 'const A = React.memo(B);'),
    using: ['components'],
  },
  'memo-hooks': twice('a', 'const A = (props) => <div>{React.useMemo(() => props.n, [])}</div>;'),
  'callback-hooks': twice(
    'a',
    'const A = (props) => <div>{React.useCallback(() => props.n, [])()}</div>;',
  ),
};

export const logs: Family['logs'] = {
  comparer: { runs: 'the comparer of memo' },
  useMemo: { runs: 'the function of useMemo' },
  memos: { reads: 'the result of useMemo or useCallback' },
};
