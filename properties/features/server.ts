/** Rendering to markup, and taking that markup over. */

import { anyOf, oneOf, orElse, slot, weighted } from '../generate/choices.ts';
import { pending, statement, together, value, view } from '../generate/code.ts';
import { edits, valueChanges } from '../generate/edits.ts';
import { element, fixed, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifInFocus, ifOn, ifSupported, insteadOf, marked, markedIfOn } from '../generate/guards.ts';
import { all, chance, lines, many, odds, perhaps, some } from '../generate/lists.ts';
import { inClass, inScope } from '../generate/scopes.ts';
import { descendants, mapParts, part, type Term, withParts } from '../language/term.ts';
import { classOf, functionOf, step, THROWS } from '../probe/write.ts';
import { attempted, children, HOOKS } from './common.ts';
import { componentsWith } from './components.ts';
import { BAD_CHILDREN, BAD_PROPS } from './errors.ts';
import { type Family, type OddTermRule, produce, setUp } from './family.ts';
import { withAnyField } from './forms.ts';
import { skipping } from './providers.ts';
import { suspense, task } from './suspense.ts';
import { firstTree, rerender, rootTree } from './trees.ts';
import { callback, stateChange, updater, withoutUpdates } from './updates.ts';

export const features = {
  server: { about: 'renderToString', needs: ['renderToString'] },
  'static-markup': {
    about: 'renderToStaticMarkup',
    parent: 'server',
    needs: ['renderToStaticMarkup'],
  },
  'nested-markup': {
    about: 'markup that is made during a render',
    parent: 'static-markup',
    uses: 'components',
  },
  'special-characters': { about: 'text and values that look like markup', parent: 'server' },
  'server-errors': {
    about: 'elements that the server renderer rejects',
    parent: 'server',
    usage: 'misuse',
  },
  hydration: { about: 'taking over server markup', parent: 'server', needs: ['hydrate'] },
  mismatches: {
    about: 'markup that differs from what the client renders',
    parent: 'hydration',
    usage: 'unusual',
  },
  'early-input': {
    about: 'controls that are used before hydration',
    parent: 'hydration',
    uses: 'forms',
  },
  'suspense-markup': { about: 'Suspense in the markup that is hydrated', parent: 'hydration' },
  'late-hydration': {
    about: 'components that suspend while they hydrate',
    parent: 'suspense-markup',
  },
  'document-roots': {
    about: 'a whole document as the container',
    parent: 'hydration',
    usage: 'unusual',
  },
} satisfies Family['features'];

const toStatic = insteadOf('renderToString', 'static-markup', value`renderToStaticMarkup`);
const readMarkers = statement`log('markers in static markup', /<!--|data-react/.test(preview.innerHTML));`;

const fields = element(
  'div',
  [],
  many(
    'children',
    withAnyField((field) => field),
    2,
    4,
  ),
);

/** Each kind of control has a way of its own to put its value into markup. */
const plainPage = weighted([2, ifInFocus('forms', fields)], [1, firstTree]);

const boundary = (content: Terms): Terms => suspense(content, 'suspense-markup');
const lateComponents = ifOn('late-hydration', componentsWith('late-hydration'));
const innerBoundary = boundary(all('children', children(1), anyOf(lateComponents, slot('child'))));

/** With Suspense, a boundary is the root, so that nothing can wait without one. */
const pageTree = orElse(
  ifOn(
    'suspense-markup',
    boundary(many('children', anyOf(plainPage, lateComponents, innerBoundary), 1, 2)),
  ),
  plainPage,
);

/** The server had at hand what the client has yet to load. */
const waitOnClient = statement`if (isClient) waitFor(${task});`;
const arriving = markedIfOn('late-hydration', statement`${pending('task')}.resolve();`);

/** Markup has a container of its own, so that shrinking can render any of its trees on the client. */
function served(tree: Terms): Terms {
  const show = (how: Terms | string): Terms =>
    marked('server', statement`preview.innerHTML = ReactDOM.${how}(${rootTree(tree)});`);
  const bare = lines(show(toStatic), marked('static-markup', readMarkers));
  return anyOf(show('renderToString'), ifOn('static-markup', bare));
}

const THROWER = "React.createElement(() => { throw new Error('planned'); })";

/** A server has no second render in which to recover, nor a time at which to call back. */
const FAILING_CLASSES = [
  `unstable_handleError() { this.setState({ failed: true }); } componentDidCatch() {} render() { return this.state ? <i /> : ${THROWER}; }`,
  "componentWillMount() { this.setState({}, 'callback'); } render() { return <i />; }",
].map((members) => `React.createElement(class extends React.Component { ${members} })`);

function rejection(): Terms {
  const inside = (codes: string[]): Terms => value`<div>{${oneOf(codes)}}</div>`;
  const tree = anyOf(
    inside([THROWER, ...BAD_CHILDREN]),
    inside(BAD_PROPS),
    oneOf(['null', "'text'", '[]', '() => null']),
    ifSupported('set-state', inside(FAILING_CLASSES)),
  );
  const how = anyOf(value`renderToString`, ifOn('static-markup', toStatic));
  return marked('server-errors', statement`preview.innerHTML = ReactDOM.${how}(${tree});`);
}

/** The one hook that a server runs, with all that a component can ask of itself there. */
function beforeMount(): Terms {
  const classic = (terms: Terms): Terms => inScope('createClass', terms);
  const own = anyOf(
    marked('set-state', statement`this.setState(${stateChange});`),
    marked('updaters', statement`this.setState(${updater()});`),
    marked('callbacks', statement`this.setState({ m: 1 }, ${callback()});`),
    marked('force-update', statement`this.forceUpdate();`),
    classic(marked('replace-state', statement`this.replaceState({ n: 2 });`)),
    classic(marked('is-mounted', statement`log('isMounted', this, this.isMounted());`)),
  );
  return marked('hook-updates', method(HOOKS.willMount, many('lines', own, 1, 3)));
}

/** One page after another, since nothing of one may be left for the next: no context, and no error. */
const serving = lines(
  served(pageTree),
  chance(
    'lines',
    odds('server-errors', 100, 10),
    markedIfOn('server-errors', attempted(rejection())),
  ),
  // The server's instances and setters are still there, and an update must do nothing.
  chance('lines', 30, slot('action')),
  chance('lines', 70, served(anyOf(edits, slot('element')))),
);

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
function hydrating(): Terms {
  const mismatch = (tree: Terms): Terms =>
    ifOn('mismatches', insteadOf('page()', 'mismatches', value`${tree}`));
  // A client may wait for code that the server had at hand.
  const waiting = marked(
    'suspense',
    value`<React.Suspense fallback={null}>{page()}</React.Suspense>`,
  );
  const tree = weighted([4, mismatch(rootTree(edits))], [1, value`page()`], [1, mismatch(waiting)]);
  const rest = some('rest', markedIfOn('render-results', callback()));
  const send = statement`page = () => ${rootTree(pageTree)};
    container.innerHTML = ReactDOM.renderToString(page());`;
  const uses = many(
    'lines',
    withAnyField((_, use) => use),
    1,
    2,
  );
  return lines(
    marked('server', send),
    markedIfOn('late-hydration', statement`isClient = true;`),
    chance('lines', odds('early-input', 90, 50), markedIfOn('early-input', together(uses))),
    chance('lines', odds('mismatches', 18, 10), markedIfOn('mismatches', tampering)),
    marked('hydration', statement`ReactDOM.hydrate(${tree}, container${rest});`),
  );
}
const singleStep: Terms = (grammar) => {
  const drawn = grammar.fill('step');
  return drawn?.sort === 'list' ? singleStep(grammar) : drawn;
};

/** Single steps only: a list of steps may start by replacing what has been hydrated. */
const afterwards = lines(
  many('lines', singleStep, 1, 3),
  ifOn(
    'late-hydration',
    many('lines', lines(perhaps(rerender(valueChanges)), arriving, perhaps(singleStep)), 1, 3),
  ),
  ifInFocus('document-roots', marked('document-roots', wholeDocument())),
);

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
  return statement`try { ${lines(marked('document-roots', body))} } catch (error) { if (error instanceof ReferenceError) throw error; log('rejected'); }`;
}

/** As for an email's preview, or a `noscript`. */
function nestedMarkup(): Terms {
  const inner = element('b', [], fixed(view`this.props.n`));
  const html = value`{ __html: ReactDOM.renderToStaticMarkup(${inner}) }`;
  return element('div', [prop('dangerouslySetInnerHTML', html)]);
}

export const productions: Family['productions'] = [
  setUp('opening', 'server', 1, orElse(ifOn('hydration', lines(hydrating(), afterwards)), serving)),
  setUp('member', 'server', 4, ifOn('set-state', beforeMount())),
  setUp('child', 'suspense-markup', 1, boundary(children())),
  produce('trait', 'late-hydration', 1, chance('lines', 50, waitOnClient)),
  setUp('trait', 'late-hydration', 1, chance('lines', 40, skipping)),
  produce('child', 'nested-markup', 1, inClass(nestedMarkup())),
];

/** Until the client has rendered, all instances are the server's, which no application updates. */
const leavingServerAlone: OddTermRule = (each) => {
  if (each.sort !== 'scenario') return undefined;
  let isServed = false;
  const steps = mapParts(part(each, 1), (step) => {
    const [call] = descendants(step).flatMap(
      ({ text }) => text.match(/(?<=ReactDOM\.)(render|hydrate|§)\w*/) ?? [],
    );
    if (call) isServed = !/^(render|hydrate)$/.test(call);
    return isServed && !call ? withoutUpdates(step) : step;
  }) as Term;
  return steps === part(each, 1) ? undefined : withParts(each, [part(each, 0), steps]);
};

export const oddTermRules = { 'odd-calls': leavingServerAlone };

const sendMarkup = (jsx: string, method = 'renderToString'): string =>
  step(`{ container.innerHTML = ReactDOM.${method}(${jsx}); }`);

const hydrateStep = (jsx: string): string => step(`ReactDOM.hydrate(${jsx}, container)`);

const suspended = (jsx: string): string =>
  `<React.Suspense fallback={null}>${jsx}</React.Suspense>`;

export const probes: Family['probes'] = {
  server: { program: [sendMarkup('<div>a</div>')], ends: 'a' },
  'static-markup': { program: [sendMarkup('<div>a</div>', 'renderToStaticMarkup')], ends: 'a' },
  'nested-markup': {
    using: ['inner-html'],
    program: [
      classOf(
        'A',
        '<div dangerouslySetInnerHTML={{ __html: ReactDOM.renderToStaticMarkup(<b>a</b>) }} />',
      ),
      sendMarkup('<A />'),
    ],
    ends: 'a',
  },
  // Whether they are escaped is for the law to say.
  'special-characters': { program: [sendMarkup("<div>{'a & b'}</div>")], ends: 'a & b' },
  'server-errors': { program: [sendMarkup('<div>{{ a: 1 }}</div>')], ends: THROWS },
  hydration: {
    program: [
      'let node;',
      sendMarkup('<div>a</div>'),
      step('{ node = container.firstElementChild; }'),
      hydrateStep('<div>a</div>'),
      step("node.append(' kept')"),
    ],
    ends: 'a kept',
  },
  mismatches: { program: [sendMarkup('<div>a</div>'), hydrateStep('<div>b</div>')], ends: 'b' },
  'suspense-markup': {
    using: ['suspense'],
    program: [sendMarkup(suspended('<div>a</div>')), hydrateStep(suspended('<div>a</div>'))],
    ends: 'a',
  },
  'late-hydration': {
    using: ['thrown-promises'],
    program: [
      functionOf('A', '<div>a</div>', 'if (isClient) waitFor(task1);'),
      sendMarkup(suspended('<A />')),
      step('{ isClient = true; }'),
      hydrateStep(suspended('<A />')),
      step('task1.resolve()'),
    ],
    ends: 'a',
  },
  'early-input': {
    program: [
      sendMarkup('<input />'),
      step("{ container.firstElementChild.value = 'typed'; }"),
      hydrateStep('<input />'),
      step('container.append(container.firstElementChild.value)'),
    ],
    ends: 'typed',
  },
  'document-roots': {
    program: [
      'const draw = (word) => <html><head /><body>{word}</body></html>;',
      "const whole = new DOMParser().parseFromString(ReactDOM.renderToString(draw('a')), 'text/html');",
      step("ReactDOM.hydrate(draw('a'), whole)"),
      step("ReactDOM.render(draw('b'), whole)"),
      step('container.append(whole.body.textContent)'),
    ],
    ends: 'b',
  },
};

export const logs: Family['logs'] = {
  'hydrated document': { reads: 'a document that has been hydrated' },
  'markers in static markup': { reads: 'whether static markup has markers' },
};

export const helpers: Family['helpers'] = [
  'let page;',
  'let isClient = false;',
  'const preview = addContainer();',
];
