/** Throws that the program plans, and programs that React rejects. */

import type { Feature } from '../features.ts';
import { anyOf, from, oneOf, slot, weighted } from '../generate/choices.ts';
import { bounded, fresh, shared, statement, tag, together, value, view } from '../generate/code.ts';
import { valueChanges } from '../generate/edits.ts';
import { element, method, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifInFocus, ifOn, marked, markedIfOn } from '../generate/guards.ts';
import { chance, lines, many, odds, perhaps, some } from '../generate/lists.ts';
import { inClass, inComponent, inScope } from '../generate/scopes.ts';
import { rewrite } from '../language/term.ts';
import { classOf, inEitherKind, once, render, step, THROWS } from '../probe/write.ts';
import {
  actions,
  attempted,
  batched,
  children,
  HOOKS,
  inHookOrRender,
  instance,
  planned,
} from './common.ts';
import {
  anyComponent,
  componentElement,
  componentProps,
  either,
  SHOULD_UPDATE,
} from './components.ts';
import { type Family, type OddTermRule, produce, setUp } from './family.ts';
import { misuse } from './misuse.ts';
import { rerender } from './trees.ts';
import { updateAll, updateOthers, updater } from './updates.ts';

export const features = {
  errors: {
    about: 'throws from hooks, updaters, callbacks and handlers',
    showsTiming: true,
    isClientOnly: true,
  },
  'error-boundaries': { about: 'unstable_handleError', parent: 'errors', usage: 'unusual' },
  'invalid-elements': {
    about: 'children, types and render results that React rejects',
    parent: 'errors',
    usage: 'misuse',
  },
  'invalid-props': { about: 'props that React rejects', parent: 'errors', usage: 'misuse' },
  'invalid-calls': {
    about: 'calls and class definitions that React rejects',
    parent: 'errors',
    usage: 'misuse',
  },
} satisfies Family['features'];

export const BAD_CHILDREN = [
  '({})',
  '({ key: 1 })',
  'React.createElement(undefined)',
  'React.createElement(null)',
  'React.createElement(1)',
  "React.createElement('a b')",
  "React.createElement('')",
  "React.createElement('_a')",
  'new Date(0)',
  '<body />',
  "React.createElement(() => 'text')",
  'React.createElement(() => [])',
];
const BAD_RESULTS = ['undefined', "'text'", '0', 'true', '[]', '[<div key="a" />]', '({})'];

export const BAD_PROPS = [
  '<br>x</br>',
  '<input>x</input>',
  "<img dangerouslySetInnerHTML={{ __html: 'x' }} />",
  "<div dangerouslySetInnerHTML={{ __html: 'x' }}>y</div>",
  '<div dangerouslySetInnerHTML="x" />',
  '<div dangerouslySetInnerHTML={{}} />',
  '<div style="color: red" />',
  '<div onClick="x" />',
  '<textarea defaultValue="a">b</textarea>',
  "<textarea>{'a'}{'b'}</textarea>",
  "<textarea dangerouslySetInnerHTML={{ __html: 'x' }} />",
];

/** An invalid root element gets a root of its own: after two of them, React 16 ignores that root. */
const BAD_CALLS = [
  'ReactDOM.render(null, addContainer());',
  "ReactDOM.render('div', addContainer());",
  'ReactDOM.render(() => null, addContainer());',
  'ReactDOM.render({ props: {} }, addContainer());',
  'ReactDOM.render(<div />, null);',
  'ReactDOM.render(<div />, {});',
  'ReactDOM.render(<div />, document.implementation.createHTMLDocument());',
  "ReactDOM.render(<div />, container, 'callback');",
  'ReactDOM.render(<div ref="x" />, addContainer());',
];

const BAD_SPECS = [
  '{}',
  '{ render() {}, mixins: [{ render() {} }] }',
  '{ render() {}, shouldComponentUpdate() {}, mixins: [{ shouldComponentUpdate() {} }] }',
  '{ render() {}, own() {}, mixins: [{ own() {} }] }',
  '{ render() {}, mixins: [() => {}] }',
  '{ render() {}, mixins: [<div />] }',
  '{ render() {}, isMounted() {} }',
  '{ render() {}, statics: { getDefaultProps() {} } }',
  '{ render() {}, statics: { a: 1 }, mixins: [{ statics: { a: 2 } }] }',
  '{ render() {}, getDefaultProps: () => ({ a: 1 }), mixins: [{ getDefaultProps: () => ({ a: 2 }) }] }',
  '{ render() {}, getDefaultProps: () => 1, mixins: [{ getDefaultProps: () => ({}) }] }',
];

const badUpdate = oneOf([
  'setState(1)',
  "setState('n')",
  "setState({ m: 1 }, 'callback')",
  'forceUpdate({ a: 1 })',
  "replaceState?.({ m: 1 }, 'callback')",
]);

/** The next update shows how much of a rejected one had already been queued. */
function afterRejection(): Terms {
  const target = shared(instance);
  const rejected = statement`try { ${target}?.${badUpdate}; } catch { log('rejected'); }
    ${target}?.setState({});
    log('state after a rejected update', { state: ${target}?.state });`;
  return many('lines', together(rejected), 1, 3);
}

function badCall(): Terms {
  const nowhere = oneOf(['null', 'new Text()']);
  const anyCall = oneOf(BAD_CALLS, 'statement');
  const update = statement`${instance}?.${badUpdate};`;
  return anyOf(
    anyCall,
    anyCall,
    update,
    update,
    statement`ReactDOM.render(${slot('element')}, ${nowhere});`,
    statement`ReactDOM.unmountComponentAtNode(${nowhere});`,
    statement`React.createClass(${oneOf(BAD_SPECS)});`,
    statement`ReactDOM.render(React.createElement(React.createClass({ getInitialState: () => ${oneOf(['1', '[]', 'undefined'])}, render: () => null })), container);`,
    statement`React.Children.only(${oneOf(['[<div />]', 'null', "'x'"])});`,
    statement`ReactDOM.findDOMNode(${anyOf(oneOf(['{}', '{ render() {} }']), instance)});`,
    statement`ReactDOM.unstable_renderSubtreeIntoContainer(${oneOf(['null', '{}'])}, <div />, container);`,
  );
}

const providing = (...results: string[]): Terms => method('getChildContext()', [], oneOf(results));
const badState = statement`super(props, context);
  this.state = ${oneOf(['1', '[]', "'x'"])};`;

const badMember = anyOf(
  providing('{ undeclared: 1 }', '{}'),
  lines(providing('{ undeclared: 1 }'), fresh('static', 'childContextTypes', oneOf(['{}']))),
  method('constructor(props, context)', badState),
);

const fallBack = statement`this.setState({ failed: true });`;

function boundary(): Terms {
  const recover = lines(
    statement`log('unstable_handleError', this, {});`,
    perhaps(markedIfOn('updaters', statement`this.setState(${updater()});`)),
    anyOf(fallBack, fallBack, fallBack, fallBack, lines(), planned),
  );
  return lines(
    method('unstable_handleError()', recover),
    statement`if (this.state.failed) return ${anyOf(view`<i />`, slot('element'))};`,
  );
}

/** Mostly on an update, which must be rejected as a mount is, so that the first render gets through. */
function turningBad(feature: Feature, codes: string[]): Terms {
  const bad = oneOf(codes, 'view');
  return ifInFocus(feature, weighted([1, bad], [3, view`${slot('condition')} ? ${bad} : <div />`]));
}

/** A throw that only comes later is no rejection. */
function attempt(body: Terms): Terms {
  const steps = lines(body, statement`log('accepted', ${tag('a')}, {});`);
  return attempted(anyOf(steps, batched(steps)));
}

/** Renders something invalid into a container of its own, at once or as an update, and perhaps again. */
function renderInvalid(feature: Feature, bad: string[]): Terms {
  const choices = bad.map((code) => {
    const tagName = /^<(\w+)/.exec(code)?.[1];
    const valid = perhaps(statement`ReactDOM.render(<${tagName ?? 'p'} title="x" />, spare);`);
    return lines(valid, statement`ReactDOM.render(${tagName ? code : `<p>{${code}}</p>`}, spare);`);
  });
  const body = lines(anyOf(...choices), statement`ReactDOM.unmountComponentAtNode(spare);`);
  const once = statement`try { const spare = addContainer(); ${body} } catch { log('rejected'); }`;
  const same = shared(marked(feature, once));
  return anyOf(once, statement`${same}\n${same}`);
}

/** A throw in a batch's own code must not stop the flush, leave the batch open, or yield to a later one. */
function throwingBatch(): Terms {
  const late = markedIfOn(
    'callbacks',
    statement`${instance}?.setState({ n: 1 }, () => ${planned});`,
  );
  const body = lines(actions(), perhaps(late), statement`throw new Error('first');`);
  return statement`try { ReactDOM.unstable_batchedUpdates(() => ${body}); } catch (error) { log('caught', { isFirst: error.message === 'first' }); }`;
}

/** Components throw at the same point throughout a scenario, or the earliest would always end it. */
function throwingHook(): Terms {
  const updates = marked('hook-updates', anyOf(updateOthers, updateOthers, actions()));
  const body = bounded(lines(chance('lines', 70, updates), planned));
  const [anywhere, onUnmount] = [inHookOrRender(body), method(HOOKS.willUnmount, body)];
  const onUpdate = anyOf(
    method([HOOKS.willUpdate, HOOKS.didUpdate], body),
    method(SHOULD_UPDATE, bounded(planned), oneOf(['true'])),
  );
  return from((g) => anyOf(...g.few([anywhere, anywhere, onUpdate, onUnmount, onUnmount], 1)));
}

/** A component that throws is mounted and unmounted as its owner updates. */
const comingAndGoing = either(componentElement(componentProps, undefined, 'errors'), view`<hr />`);
const throwingRef = anyOf(
  value`() => ${bounded(planned)}`,
  value`(node) => { log('ref', node); if (!node) { ${bounded(planned)} } }`,
);

/** A boundary is of interest only with components below it. */
const aboveComponents = element('div', [], [children(1), anyComponent, children(2)]);
const laterBadResult = statement`if (++${fresh('counter', 'calls')} === 2) return ${oneOf(BAD_RESULTS)};`;

export const productions: Family['productions'] = [
  produce('trait', 'errors', 1, chance('lines', odds('errors', 70, 20), throwingHook())),
  setUp('result', 'errors', 4, anyOf(comingAndGoing, element('p', [], [comingAndGoing]))),
  setUp('step', 'errors', 3, anyOf(rerender(valueChanges), updateAll)),
  produce('action', null, 2, markedIfOn('errors', bounded(planned))),
  produce('reaction', 'errors', 1, planned),
  produce(
    'identityProp',
    null,
    1,
    markedIfOn('errors', ifOn('refs', some('props', prop('ref', throwingRef)))),
  ),
  produce('step', 'errors', 1, ifOn('batches', throwingBatch())),

  setUp('result', 'error-boundaries', 2, aboveComponents),
  produce('member', 'error-boundaries', 4, inClass(boundary())),
  setUp(
    'child',
    'error-boundaries',
    1,
    ifInFocus('error-boundaries', inComponent(marked('errors', element('Broken')))),
  ),

  produce('child', 'invalid-elements', 1, inClass(turningBad('invalid-elements', BAD_CHILDREN))),
  produce('result', 'invalid-elements', 1, turningBad('invalid-elements', BAD_RESULTS)),
  produce('member', 'invalid-elements', 1, ifInFocus('invalid-elements', laterBadResult)),
  produce('step', 'invalid-elements', 1, renderInvalid('invalid-elements', BAD_CHILDREN)),
  produce('child', 'invalid-props', 1, inClass(turningBad('invalid-props', BAD_PROPS))),
  produce('step', 'invalid-props', 1, renderInvalid('invalid-props', BAD_PROPS)),
  produce('step', 'invalid-calls', 2, many('lines', attempt(badCall()), 1, 3)),
  produce('step', 'invalid-calls', 1, ifOn('set-state', afterRejection())),
  produce('step', 'invalid-calls', 1, many('lines', attempted(misuse), 1, 3)),
  produce('member', 'invalid-calls', 1, ifInFocus('invalid-calls', inScope('class', badMember))),
];

const quietRef: OddTermRule = (each) =>
  each.sort === 'prop' && each.text === 'ref'
    ? rewrite(each, ({ text }) => (text.startsWith('throw ') ? null : undefined))
    : undefined;

export const oddTermRules = { 'odd-calls': quietRef };

export const probes: Family['probes'] = {
  errors: inEitherKind("(() => { throw new Error('planned'); })()", [render('<A />')], THROWS),
  'error-boundaries': {
    using: ['set-state'],
    program: [
      classOf('B', "(() => { throw new Error('planned'); })()"),
      classOf(
        'A',
        'this.state.failed ? <div>caught</div> : <B />',
        'state = { failed: false };',
        'unstable_handleError() { this.setState({ failed: true }); }',
      ),
      render('<A />'),
    ],
    ends: 'caught',
  },
  'invalid-elements': once('<div>{{ a: 1 }}</div>', THROWS),
  'invalid-props': once(`<div dangerouslySetInnerHTML={{ __html: 'a' }}>b</div>`, THROWS),
  'invalid-calls': { program: [step('ReactDOM.render(<div />, null)')], ends: THROWS },
};

export const logs: Family['logs'] = {
  caught: { runs: 'the code that catches an error' },
  computed: { runs: 'the function of useMemo' },
  rejected: { runs: 'the catch around a call that can throw' },
  accepted: { runs: 'the code after a call that can throw' },
  unstable_handleError: { runs: 'unstable_handleError' },
  'state after a rejected update': { reads: 'this.state after a rejected update' },
};

export const helpers: Family['helpers'] = ["const Broken = () => { throw new Error('planned'); };"];
