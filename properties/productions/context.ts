import fc from 'fast-check';
import {
  all,
  fresh,
  method,
  oneOf,
  statement,
  type Terms,
  value,
} from '../generate/arbitraries.ts';
import { type Production, produce } from '../generate/grammar.ts';
import { inAnyHook } from './common.ts';

const NAME_SETS = [['x'], ['x'], ['y'], ['x', 'y']];

/** Validators run only in development builds, so any function will do. */
export const typesOf = (names: string[]): Terms =>
  value`{ ${names.map((name) => `${name}: () => null`).join(', ')} }`;

function provider(names: string[]): Terms {
  const provided = oneOf(['1', '2', 'this.state.n', 'this.state.n', 'this.props.n', 'undefined']);
  const fields = all('commas', ...names.map((name) => value`${name}: ${provided}`));
  const result = fc.oneof(
    { arbitrary: value`{ ${fields} }`, weight: 9 },
    value`this.state.n % 2 ? null : { ${fields} }`,
  );
  return all(
    'lines',
    fresh('static', 'childContextTypes', typesOf(names)),
    method('getChildContext()', all('lines'), result),
  );
}

export const CONTEXT: Production[] = [
  produce('member', 'context', 4, (g) => g.hasThis && fc.oneof(...NAME_SETS.map(provider))),
  produce('member', 'context', 5, () =>
    fresh('static', 'contextTypes', fc.oneof(...NAME_SETS.map(typesOf))),
  ),
  produce(
    'member',
    'context',
    1,
    (g) => g.hasThis && inAnyHook(statement`log('context', this, { context: this.context });`),
  ),
  produce(
    'child',
    'context',
    2,
    (g) => g.hasProps && oneOf(['this.context.x', 'this.context.y'], 'view'),
  ),
  produce('condition', 'context', 1, (g) => g.hasProps && value`this.context.x % 2`),
];
