/** Rendering to markup, and taking that markup over. */
import {
  all,
  anyOf,
  chance,
  element,
  insteadOf,
  many,
  method,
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
import { HOOKS } from './common.ts';
import { BAD_CHILDREN, BAD_PROPS } from './errors.ts';
import { fieldKinds } from './forms.ts';
import { firstTree, rootTree } from './trees.ts';
import { callback, stateChange, updater } from './updates.ts';

const toStatic = insteadOf('renderToString', 'static-markup', value`renderToStaticMarkup`);
const readMarkers = statement`log('markers in static markup', /<!--|data-react/.test(preview.innerHTML));`;

/** Each kind of control has a way of its own to put its value into markup. */
function pageTree(grammar: Grammar): Terms {
  if (!grammar.isAbout('forms')) return firstTree(grammar);
  const fields = many('children', anyOf(...fieldKinds(grammar).map(({ field }) => field)), 2, 4);
  const form = element('div', all('props'), fields);
  return anyOf(form, form, firstTree(grammar));
}

/** Markup has a container of its own, so that shrinking can render any of its trees on the client. */
function served(grammar: Grammar, tree: Terms): Terms {
  const show = (how: Terms | string): Terms =>
    tagged('server', statement`preview.innerHTML = ReactDOM.${how}(${rootTree(tree)});`);
  return anyOf(
    show('renderToString'),
    grammar.has('static-markup') &&
      all('lines', show(toStatic), tagged('static-markup', readMarkers)),
  );
}

const THROWER = "React.createElement(() => { throw new Error('planned'); })";

/** A server has no second render in which to recover, nor a time at which to call back. */
const FAILING_CLASSES = [
  `unstable_handleError() { this.setState({ failed: true }); } componentDidCatch() {} render() { return this.state ? <i /> : ${THROWER}; }`,
  "componentWillMount() { this.setState({}, 'callback'); } render() { return <i />; }",
].map((members) => `React.createElement(class extends React.Component { ${members} })`);

function rejection(grammar: Grammar): Terms {
  const inside = (codes: string[]): Terms => value`<div>{${oneOf(codes)}}</div>`;
  const tree = anyOf(
    inside([THROWER, ...BAD_CHILDREN]),
    inside(BAD_PROPS),
    oneOf(['null', "'text'", '[]', '() => null']),
    grammar.supports('set-state') && inside(FAILING_CLASSES),
  );
  const how = anyOf(value`renderToString`, grammar.has('static-markup') && toStatic);
  return tagged('server-errors', statement`preview.innerHTML = ReactDOM.${how}(${tree});`);
}

/** The one hook that a server runs, with all that a component can ask of itself there. */
function beforeMount(grammar: Grammar): Terms {
  const isClassic = grammar.scope === 'createClass';
  const own = anyOf(
    tagged('set-state', statement`this.setState(${stateChange(grammar)});`),
    grammar.supports('updaters') &&
      tagged('updaters', statement`this.setState(${updater(grammar)});`),
    grammar.supports('callbacks') &&
      tagged('callbacks', statement`this.setState({ m: 1 }, ${callback(grammar)});`),
    grammar.supports('force-update') && tagged('force-update', statement`this.forceUpdate();`),
    isClassic &&
      grammar.supports('replace-state') &&
      tagged('replace-state', statement`this.replaceState({ n: 2 });`),
    isClassic &&
      grammar.supports('is-mounted') &&
      tagged('is-mounted', statement`log('isMounted', this, this.isMounted());`),
  );
  return tagged('hook-updates', method(HOOKS.willMount, many('lines', own, 1, 3)));
}

/** One page after another, since nothing of one may be left for the next: no context, and no error. */
function serving(grammar: Grammar): Terms {
  const failure =
    grammar.has('server-errors') &&
    tagged('server-errors', statement`try { ${rejection(grammar)} } catch { log('rejected'); }`);
  return all(
    'lines',
    served(grammar, pageTree(grammar)),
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
  const boundary = tagged(
    'suspense',
    value`<React.Suspense fallback={null}>{page()}</React.Suspense>`,
  );
  const waiting =
    grammar.supports('suspense') && insteadOf('page()', 'mismatches', value`${boundary}`);
  const rest = some(
    'rest',
    grammar.has('render-results') && tagged('render-results', callback(grammar)),
  );
  const hydrate = (tree: Terms): Terms =>
    tagged('hydration', statement`ReactDOM.hydrate(${tree}, container${rest});`);
  const send = statement`page = () => ${rootTree(pageTree(grammar))};
    container.innerHTML = ReactDOM.renderToString(page());`;
  const uses = lazy(() => many('lines', anyOf(...fieldKinds(grammar).map(({ use }) => use)), 1, 2));
  return all(
    'lines',
    tagged('server', send),
    chance('lines', odds('early-input'), tagged('early-input', together(uses))),
    chance('lines', odds('mismatches') / 5, tagged('mismatches', tampering)),
    grammar.has('mismatches')
      ? hydrate(anyOf(other, other, other, other, same, waiting))
      : hydrate(same),
  );
}

/** Single steps only: a drill would start by replacing what has been hydrated. */
function afterwards(grammar: Grammar): Terms {
  const single = grammar.of('step').filter(({ sort }) => sort !== 'list');
  const whole = grammar.isAbout('document-roots') && tagged('document-roots', wholeDocument());
  return all('lines', many('lines', single, 1, 3), whole);
}

/** A document of its own, since the recorded one holds the containers. */
function wholeDocument(): Terms {
  const word = oneOf(["'a'", "'a'", "'a'", "'b'"]);
  const handler = oneOf(['onClick', 'onClickCapture', 'onClickCapture']);
  const body = statement`const draw = (word) => <html><head><title>{word}</title></head><body><b ${handler}={() => log('handler')}>{word}</b></body></html>;
    const whole = new DOMParser().parseFromString('<!doctype html>' + ReactDOM.renderToString(draw('a')), 'text/html');
    const node = whole.querySelector('b');
    ReactDOM.hydrate(draw(${word}), whole);
    ReactDOM.render(draw('c'), whole);
    node.click();
    log('hydrated document', { title: whole.title, text: node.textContent, isKept: whole.contains(node) });`;
  // A name that shrinking has left undeclared must not pass for a rejection.
  return statement`try { ${all('lines', tagged('document-roots', body))} } catch (error) { if (error instanceof ReferenceError) throw error; log('rejected'); }`;
}

/** As for an email's preview, or a `noscript`. */
function nestedMarkup(): Terms {
  const inner = element('b', all('props'), all('content', view`this.props.n`));
  const html = value`{ __html: ReactDOM.renderToStaticMarkup(${inner}) }`;
  return element('div', all('props', prop('dangerouslySetInnerHTML', html)));
}

export const SERVER: Production[] = [
  serve('opening', 'server', 1, (g) =>
    g.has('hydration') ? all('lines', hydrating(g), afterwards(g)) : serving(g),
  ),
  serve(
    'member',
    'server',
    4,
    (g) =>
      g.hasThis && g.has('set-state') && g.supports('hook-updates') && lazy(() => beforeMount(g)),
  ),
  produce('child', 'nested-markup', 1, (g) => g.hasThis && nestedMarkup()),
];
