/** `createContext`. `Theme` has a default value, and `Size` has none. */
import {
  all,
  anyOf,
  element,
  fresh,
  many,
  method,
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
import { valueChanges } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { hook, localNumber } from '../generate/locals.ts';
import { OWN_CONTEXT } from '../language/locals.ts';
import { children, keyOnly, ownNumber, varying } from './common.ts';
import { anyComponent, SHOULD_UPDATE } from './components.ts';
import { memo } from './memos.ts';
import { renderRoot, text } from './trees.ts';

const CONTEXTS = ['Theme', 'Theme', 'Theme', 'Size'];
const VALUES = ['1', '2', '3', '0', '1', '2', 'undefined', 'NaN'];

function provider(grammar: Grammar, content: Terms): Terms {
  const provided = anyOf(varying(grammar, VALUES), grammar.hasProps && ownNumber(grammar));
  const own = all('props', keyOnly(grammar), prop('value', provided));
  return tagged(
    'create-context',
    element(
      CONTEXTS.map((name) => `${name}.Provider`),
      own,
      content,
    ),
  );
}

function consumer(grammar: Grammar): Terms | false {
  if (!grammar.supports('consumers')) return false;
  const note = some('lines', statement`log('consumer', ${tag('c')}, { value });`);
  const inner = anyOf(text, grammar.of('element'));
  const render = anyOf(
    value`(value) => { ${note} return <b>{value}</b>; }`,
    value`(value) => <b>{value}{${inner}}</b>`,
    value`(value) => value % 2 ? ${inner} : null`,
  );
  return tagged(
    'create-context',
    element(
      CONTEXTS.map((name) => `${name}.Consumer`),
      keyOnly(grammar),
      all('content', render),
    ),
  );
}

function useContext(name: string, context: Terms): Terms {
  return localNumber(
    name,
    tagged('context-hooks', hook([name], value`const ${name} = React.useContext(${context});`)),
  );
}

const theme = useContext('theme', value`Theme`);
const size = useContext('size', value`Size`);
/** One call may read another context in the next render. */
const chosen = useContext(
  'chosen',
  value`${value`this.props.n % 2`} ? ${value`Size`} : ${value`Theme`}`,
);

const ownContext = localNumber(
  OWN_CONTEXT,
  tagged('context-type', fresh('static', 'contextType', oneOf(CONTEXTS))),
);

/** A change of value must get past these, and reach a reader that is one of them. */
function skipping(grammar: Grammar): Terms | false {
  if (grammar.isFunction) return grammar.has('memo') && memo(grammar);
  return (
    grammar.has('should-update') &&
    tagged('should-update', method(SHOULD_UPDATE, all('lines'), oneOf(['false'])))
  );
}

function providing(grammar: Grammar): Terms {
  const below = anyOf(anyComponent(grammar), anyComponent(grammar), grammar.of('child'));
  return provider(grammar, many('children', below, 1, 3));
}

/** Readers beside a provider, which nothing but a stray change of context would render again. */
function withBystanders(grammar: Grammar): Terms {
  const reader = tagged(
    'reused-elements',
    view`(kept[${tag('k')}] ??= ${consumer(grammar) as Terms})`,
  );
  const below = anyOf(anyComponent(grammar), consumer(grammar), reader, text);
  const inside = provider(grammar, many('children', below, 2, 3));
  return element(
    'div',
    all('props'),
    all('children', some('children', reader), inside, many('children', reader, 1, 2)),
  );
}

export const PROVIDERS: Production[] = [
  serve('element', 'create-context', 1, (g) => anyOf(provider(g, children(g)), consumer(g))),
  serve('result', 'create-context', 1, (g) => anyOf(providing(g), consumer(g))),
  serve('subject', 'create-context', 2, providing),
  serve(
    'subject',
    'create-context',
    1,
    (g) => g.supports('reused-elements') && g.supports('consumers') && withBystanders(g),
  ),
  serve('step', 'create-context', 2, () => renderRoot(all('lines', valueChanges))),
  serve('member', 'create-context', 1, skipping),

  produce(
    'reading',
    'context-hooks',
    2,
    (g) => g.isFunction && anyOf(theme, theme, theme, size, chosen),
  ),
  produce('reading', 'context-type', 2, (g) => g.scope === 'class' && ownContext),
];
