/** Rendering to markup, and taking that markup over. */
import {
  all,
  anyOf,
  chance,
  element,
  insteadOf,
  many,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tagged,
  together,
  value,
  view,
} from '../generate/arbitraries.ts';
import { edits } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { BAD_CHILDREN, BAD_PROPS } from './errors.ts';
import { fieldKinds } from './forms.ts';
import { firstTree, rootTree } from './trees.ts';
import { callback } from './updates.ts';

const toStatic = insteadOf('renderToString', 'static-markup', value`renderToStaticMarkup`);
const readMarkers = statement`log('markers in static markup', /<!--|data-react/.test(preview.innerHTML));`;

/** Markup has a container of its own, so that shrinking can render any of its trees on the client. */
function served(grammar: Grammar, tree: Terms): Terms {
  const show = (method: Terms | string): Terms =>
    tagged('server', statement`preview.innerHTML = ReactDOM.${method}(${rootTree(tree)});`);
  return anyOf(
    show('renderToString'),
    grammar.has('static-markup') &&
      all('lines', show(toStatic), tagged('static-markup', readMarkers)),
  );
}

const THROWER = "React.createElement(() => { throw new Error('planned'); })";

const rejection = anyOf(
  statement`ReactDOM.renderToString(<div>{${oneOf([THROWER, ...BAD_CHILDREN, ...BAD_PROPS])}}</div>);`,
  statement`ReactDOM.renderToString(${oneOf(['null', "'text'", '[]', '() => null'])});`,
);

/** One page after another, since nothing of one may be left for the next: no context, and no error. */
function serving(grammar: Grammar): Terms {
  const failure =
    grammar.has('server-errors') &&
    tagged('server-errors', statement`try { ${rejection} } catch { log('rejected'); }`);
  return all(
    'lines',
    served(grammar, firstTree(grammar)),
    chance('lines', grammar.isAbout('server-errors') ? 100 : 10, failure),
    // The server's instances and setters are still there, and an update must do nothing.
    chance('lines', 30, grammar.of('action')),
    chance('lines', 70, served(grammar, anyOf(edits(grammar), grammar.of('element')))),
  );
}

/** What a template, a proxy or a minifier does to markup on its way. */
const tampering = oneOf(
  [
    "container.append('\\n');",
    "container.prepend('\\n');",
    "container.append(document.createElement('hr'));",
    "container.firstElementChild?.prepend(document.createElement('hr'));",
    'container.firstElementChild?.lastElementChild?.remove();',
    'container.replaceChildren();',
  ],
  'statement',
);

/** The client renders the server's very `page`, so that shrinking cannot make a mismatch of a match. */
function hydrating(grammar: Grammar): Terms {
  const odds = (feature: 'mismatches' | 'early-input'): number => {
    if (!grammar.has(feature)) return 0;
    return grammar.isAbout(feature) ? 90 : 50;
  };
  const same = value`page()`;
  const other = insteadOf('page()', 'mismatches', value`${rootTree(edits(grammar))}`);
  // A client may wait for code that the server had at hand.
  const waiting =
    grammar.supports('suspense') &&
    insteadOf(
      'page()',
      'mismatches',
      tagged('suspense', value`<React.Suspense fallback={null}>{page()}</React.Suspense>`),
    );
  const rest = some(
    'rest',
    grammar.has('render-results') && tagged('render-results', callback(grammar)),
  );
  const hydrate = (tree: Terms): Terms =>
    tagged('hydration', statement`ReactDOM.hydrate(${tree}, container${rest});`);
  const send = statement`page = () => ${rootTree(firstTree(grammar))};
    container.innerHTML = ReactDOM.renderToString(page());`;
  const uses = lazy(() => many('lines', anyOf(...fieldKinds(grammar).map(({ use }) => use)), 1, 2));
  return all(
    'lines',
    tagged('server', together(send)),
    chance('lines', odds('early-input'), tagged('early-input', together(uses))),
    chance('lines', odds('mismatches') / 5, tagged('mismatches', tampering)),
    grammar.has('mismatches')
      ? hydrate(anyOf(other, other, other, other, same, waiting))
      : hydrate(same),
  );
}

const controls = (grammar: Grammar): Terms =>
  element(
    'div',
    all('props'),
    many('children', anyOf(...fieldKinds(grammar).map(({ field }) => field)), 2, 4),
  );

/** A document of its own, since the recorded one holds the containers. */
function wholeDocument(): Terms {
  const word = oneOf(["'a'", "'a'", "'a'", "'b'"]);
  const body = statement`const draw = (word) => <html><head><title>{word}</title></head><body><b onClick={() => log('click in a document')}>{word}</b></body></html>;
    const whole = new DOMParser().parseFromString('<!doctype html>' + ReactDOM.renderToString(draw('a')), 'text/html');
    const node = whole.querySelector('b');
    ReactDOM.hydrate(draw(${word}), whole);
    ReactDOM.render(draw('c'), whole);
    node.click();
    log('hydrated document', { title: whole.title, text: node.textContent, isKept: whole.contains(node) });`;
  return statement`try { ${body} } catch (error) { if (error instanceof ReferenceError) throw error; log('rejected'); }`;
}

/** As for an email's preview, or a `noscript`. */
function nestedMarkup(): Terms {
  const inner = element('b', all('props'), all('content', view`this.props.n`));
  const html = value`{ __html: ReactDOM.renderToStaticMarkup(${inner}) }`;
  return element('div', all('props', prop('dangerouslySetInnerHTML', html)));
}

export const SERVER: Production[] = [
  serve('opening', 'server', 1, (g) => (g.has('hydration') ? hydrating(g) : serving(g))),
  // A control's value is written into markup in a way of its own.
  ...(['forms', 'textareas', 'selects', 'checkboxes', 'radios', 'early-input'] as const).map(
    (feature) => serve('subject', feature, 1, (g) => g.has('server') && lazy(() => controls(g))),
  ),
  produce('step', 'document-roots', 1, () => lazy(wholeDocument)),
  produce('child', 'nested-markup', 1, (g) => g.hasThis && nestedMarkup()),
];
