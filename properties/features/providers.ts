/** `createContext`. `Theme` has a default value, and `Size` has none. */

import { anyOf, mapped, oneOf, orElse, slot } from '../generate/choices.ts';
import { fresh, statement, tag, value, view } from '../generate/code.ts';
import { valueChanges } from '../generate/edits.ts';
import { element, fixed, method, prop } from '../generate/elements.ts';
import type { Items, Terms } from '../generate/grammar.ts';
import { ifOn, ifSupported, marked, markedIfOn } from '../generate/guards.ts';
import { many, perhaps, some } from '../generate/lists.ts';
import { hook, localNumber } from '../generate/locals.ts';
import { inComponent, inFunction, inScope } from '../generate/scopes.ts';
import { OWN_CONTEXT } from '../language/locals.ts';
import type { Probe } from '../probe/probe.ts';
import { classOf, render } from '../probe/write.ts';
import { children, keyOnly, ownNumber, varying } from './common.ts';
import { anyComponent, SHOULD_UPDATE } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { memo } from './memos.ts';
import { rerender, text } from './trees.ts';

export const features = {
  'create-context': { about: 'createContext and its Provider', needs: ['createContext'] },
  consumers: { about: "a context's Consumer", parent: 'create-context', isVariant: true },
  'bare-providers': { about: 'a context as its own provider', parent: 'create-context' },
  'context-type': { about: 'contextType', parent: 'create-context', uses: 'components' },
  'context-hooks': {
    about: 'useContext',
    parent: 'create-context',
    uses: 'function-components',
    needs: ['useContext'],
  },
} satisfies Family['features'];

const CONTEXTS = ['Theme', 'Theme', 'Theme', 'Size'];
const VALUES = ['1', '2', '3', '0', '1', '2', 'undefined', 'NaN'];

function provider(content: Terms): Terms {
  const usual = ofContext('Provider', [keyOnly, provided], content);
  const bare = mapped(usual, (drawn) => ({
    ...drawn,
    text: drawn.text.replace('.Provider', ''),
    feature: 'bare-providers',
    plain: drawn.text,
  }));
  return anyOf(usual, ifOn('bare-providers', bare));
}

function consumer(): Terms {
  const note = perhaps(statement`log('consumer', ${tag('c')}, { value });`);
  const inner = anyOf(text, slot('element'));
  const render = anyOf(
    value`(value) => { ${note} return <b>{value}</b>; }`,
    value`(value) => <b>{value}{${inner}}</b>`,
    value`(value) => value % 2 ? ${inner} : null`,
  );
  return ifSupported('consumers', ofContext('Consumer', keyOnly, fixed(render)));
}

const useContext = (name: string, context: Terms): Terms =>
  localNumber(
    name,
    marked('context-hooks', hook([name], value`const ${name} = React.useContext(${context});`)),
  );

const theme = useContext('theme', value`Theme`);
const size = useContext('size', value`Size`);
/** One call may read another context in the next render. */
const chosen = useContext(
  'chosen',
  value`${value`this.props.n % 2`} ? ${value`Size`} : ${value`Theme`}`,
);

const ownContext = localNumber(
  OWN_CONTEXT,
  marked('context-type', fresh('static', 'contextType', oneOf(CONTEXTS))),
);

/** A change of value must get past these, and reach a reader that is one of them. */
export const skipping = orElse(
  inFunction(ifOn('memo', memo())),
  markedIfOn('should-update', method(SHOULD_UPDATE, [], oneOf(['false']))),
);

const ofContext = (name: string, own: Terms | Items, content: Terms): Terms =>
  marked(
    'create-context',
    element(
      CONTEXTS.map((context) => `${context}.${name}`),
      own,
      content,
    ),
  );
const provided = prop('value', anyOf(varying(VALUES), inComponent(ownNumber)));

const providing = provider(
  many('children', anyOf(anyComponent, anyComponent, slot('child')), 1, 3),
);

/** Readers beside a provider, which nothing but a stray change of context would render again. */
function withBystanders(): Terms {
  const reader = marked('reused-elements', view`(kept[${tag('k')}] ??= ${consumer()})`);
  const below = anyOf(anyComponent, consumer(), reader, text);
  const inside = provider(many('children', below, 2, 3));
  return element('div', [], [some('children', reader), inside, many('children', reader, 1, 2)]);
}

export const productions: Family['productions'] = [
  setUp('element', 'create-context', 1, anyOf(provider(children()), consumer())),
  setUp('wrapper', 'create-context', 1, provider(fixed())),
  setUp('result', 'create-context', 1, anyOf(providing, consumer())),
  setUp('subject', 'create-context', 2, providing),
  setUp('subject', 'create-context', 1, ifSupported('reused-elements', withBystanders())),
  setUp('step', 'create-context', 2, rerender(valueChanges)),
  setUp('member', 'create-context', 1, skipping),
  produce('reading', 'context-hooks', 2, anyOf(theme, theme, theme, size, chosen)),
  produce('reading', 'context-type', 2, inScope('class', ownContext)),
];

const readerProbe = (...definitions: string[]): Probe => ({
  program: [...definitions, render('<div><Theme.Provider value="b"><A /></Theme.Provider></div>')],
  ends: 'b',
});

export const probes: Family['probes'] = {
  'create-context': {
    program: [render('<div><Theme.Provider value="b"><div>a</div></Theme.Provider></div>')],
    ends: 'a',
  },
  'bare-providers': {
    using: ['context-hooks'],
    program: [
      'const A = () => <div>{React.useContext(Theme)}</div>;',
      render('<div><Theme value="b"><A /></Theme></div>'),
    ],
    ends: 'b',
  },
  consumers: {
    program: [
      render(
        '<div><Theme.Provider value="b"><Theme.Consumer>{(value) => <div>{value}</div>}</Theme.Consumer></Theme.Provider></div>',
      ),
    ],
    ends: 'b',
  },
  'context-type': {
    ...readerProbe(
      classOf('A', '<div>{String(this.context)}</div>', 'static contextType = Theme;'),
    ),
    using: ['components'],
  },
  'context-hooks': {
    ...readerProbe('const A = () => <div>{React.useContext(Theme)}</div>;'),
    using: ['function-components'],
  },
};

export const logs: Family['logs'] = { consumer: { runs: "a Consumer's function" } };

export const helpers: Family['helpers'] = [
  'const Theme = React.createContext(7);',
  'const Size = React.createContext();',
];
