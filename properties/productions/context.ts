import fc from 'fast-check';
import {
  all,
  element,
  fresh,
  method,
  oneOf,
  prop,
  statement,
  type Terms,
  tagged,
  value,
  view,
} from '../generate/arbitraries.ts';
import { valueChanges } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { children, inAnyHook, varying } from './common.ts';
import { anyComponent, SHOULD_UPDATE } from './components.ts';
import { drill, renderRoot } from './trees.ts';

const NAME_SETS = [['x'], ['x'], ['y'], ['x', 'y']];

/** Validators run only in development builds, so any function will do. */
export const typesOf = (names: string[]): Terms =>
  value`{ ${names.map((name) => `${name}: () => null`).join(', ')} }`;

export function provider(names: string[]): Terms {
  const provided = oneOf([
    '1',
    'this.state.n',
    'this.state.n',
    'this.state.n',
    'this.props.n',
    'undefined',
  ]);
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

const shown = oneOf(['this.context.x', 'this.context.x', 'this.context.y'], 'view');

/** Ready-made ends of a chain. Left to chance, a provider, a middle and a consumer seldom line up. */
export const consume = tagged('context', element('Consume', all('props')));

function provide(grammar: Grammar): Terms {
  const own = all('props', prop('n', varying(grammar, ['1', '2', '3'])));
  return tagged(
    'context',
    element('Provide', own, all('children', anyComponent(grammar), children(grammar, 1))),
  );
}

/** The provider changes, and components below it update by themselves. */
function contextDrill(grammar: Grammar): Terms {
  return drill(
    () => provide(grammar),
    renderRoot(all('lines', valueChanges)),
    grammar.of('action'),
  );
}

export const CONTEXT: Production[] = [
  serve('element', 'context', 1, provide),
  serve('child', 'context', 1, () => consume),
  serve(
    'result',
    'context',
    1,
    (g) => g.hasThis && view`${value`this.state.n > 0`} ? ${consume} : ${g.of('element')}`,
  ),
  serve('step', 'context', 1, contextDrill),
  serve('step', 'subtrees', 1, (g) => g.supports('context') && contextDrill(g)),
  produce('member', 'context', 4, (g) => g.hasThis && fc.oneof(...NAME_SETS.map(provider))),
  produce('member', 'context', 5, () =>
    fresh('static', 'contextTypes', fc.oneof(...NAME_SETS.map(typesOf))),
  ),
  // It ignores its parent, so the context that it hands down can be newer than its last render.
  serve(
    'member',
    'context',
    2,
    (g) =>
      g.hasThis &&
      g.has('should-update') &&
      tagged(
        'should-update',
        method(SHOULD_UPDATE, all('lines'), value`nextState.n !== this.state.n`),
      ),
  ),
  serve('step', 'context', 2, (g) => g.has('set-state') && g.of('action')),
  produce(
    'member',
    'context',
    1,
    (g) => g.hasThis && inAnyHook(statement`log('context', this, { context: this.context });`),
  ),
  produce('child', 'context', 2, (g) => g.hasProps && shown),
  // A link in a chain: it shows its context, and passes context on to a component below.
  serve('result', 'context', 2, (g) =>
    element(
      'div',
      all('props'),
      all('children', tagged('context', shown), anyComponent(g), children(g, 1)),
    ),
  ),
  produce('condition', 'context', 1, (g) => g.hasProps && value`this.context.x % 2`),
];
