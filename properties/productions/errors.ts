/** Throws that the program plans, and programs that React rejects. */
import type { Feature } from '../features.ts';
import {
  all,
  anyOf,
  bounded,
  element,
  fresh,
  many,
  method,
  oneOf,
  prop,
  shared,
  some,
  statement,
  type Terms,
  tag,
  tagged,
  together,
  value,
  view,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { lazy } from '../generate/lazy.ts';
import { actions, children, inHookOrRender, instance, planned } from './common.ts';
import { anyComponent, SHOULD_UPDATE } from './components.ts';
import { interruptedFamily } from './interruptions.ts';
import { misuse } from './misuse.ts';
import { updater } from './updates.ts';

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
function afterRejection(grammar: Grammar): Terms {
  const target = shared(instance(grammar));
  const rejected = statement`try { ${target}?.${badUpdate}; } catch { log('rejected'); }
    ${target}?.setState({});
    log('state after a rejected update', { state: ${target}?.state });`;
  return many('lines', together(rejected), 1, 3);
}

function badCall(grammar: Grammar): Terms {
  const parent = oneOf(['null', '{}']);
  return anyOf(
    oneOf(BAD_CALLS, 'statement'),
    oneOf(BAD_CALLS, 'statement'),
    statement`${instance(grammar)}?.${badUpdate};`,
    statement`${instance(grammar)}?.${badUpdate};`,
    statement`ReactDOM.render(${grammar.of('element')}, ${oneOf(['null', 'new Text()'])});`,
    grammar.supports('unmount') &&
      statement`ReactDOM.unmountComponentAtNode(${oneOf(['null', 'new Text()'])});`,
    grammar.supports('classes') && statement`React.createClass(${oneOf(BAD_SPECS)});`,
    grammar.supports('classes') &&
      statement`ReactDOM.render(React.createElement(React.createClass({ getInitialState: () => ${oneOf(['1', '[]', 'undefined'])}, render: () => null })), container);`,
    grammar.supports('children') &&
      statement`React.Children.only(${oneOf(['[<div />]', 'null', "'x'"])});`,
    grammar.supports('find-dom-node') &&
      statement`ReactDOM.findDOMNode(${anyOf(oneOf(['{}', '{ render() {} }']), instance(grammar))});`,
    grammar.supports('subtrees') &&
      statement`ReactDOM.unstable_renderSubtreeIntoContainer(${parent}, <div />, container);`,
  );
}

const badMember = anyOf(
  method('getChildContext()', all('lines'), oneOf(['{ undeclared: 1 }', '{}'])),
  all(
    'lines',
    method('getChildContext()', all('lines'), oneOf(['{ undeclared: 1 }'])),
    fresh('static', 'childContextTypes', oneOf(['{}'])),
  ),
  method(
    'constructor(props, context)',
    statement`super(props, context);
    this.state = ${oneOf(['1', '[]', "'x'"])};`,
  ),
);

const fallBack = statement`this.setState({ failed: true });`;

function boundary(grammar: Grammar): Terms {
  const recover = all(
    'lines',
    statement`log('unstable_handleError', this, {});`,
    some(
      'lines',
      grammar.has('updaters') && tagged('updaters', statement`this.setState(${updater(grammar)});`),
    ),
    anyOf(fallBack, fallBack, fallBack, fallBack, all('lines'), planned),
  );
  return all(
    'lines',
    method('unstable_handleError()', recover),
    statement`if (this.state.failed) return ${anyOf(view`<i />`, grammar.of('element'))};`,
  );
}

/** An update that comes with something invalid must be rejected as a mount is. */
function turningBad(grammar: Grammar, bad: Terms): Terms {
  const condition = grammar.maybe('condition');
  return anyOf(bad, !!condition && view`${condition} ? ${bad} : <div />`);
}

/** Caught, so that one scenario can try many, and so that a throw which only comes later is no rejection. */
function attempt(grammar: Grammar, body: Terms): Terms {
  const steps = all('lines', body, statement`log('accepted', ${tag('a')}, {});`);
  const batched =
    grammar.has('batches') &&
    tagged('batches', statement`ReactDOM.unstable_batchedUpdates(() => ${steps});`);
  return statement`try { ${anyOf(steps, batched)} } catch { log('rejected'); }`;
}

/** Renders something invalid into a container of its own, at once or as an update, and perhaps again. */
function renderInvalid(grammar: Grammar, feature: Feature, bad: string[]): Terms {
  const choices = bad.map((code) => {
    const tagName = /^<(\w+)/.exec(code)?.[1];
    const tree = tagName ? code : `<p>{${code}}</p>`;
    const valid = some(
      'lines',
      statement`ReactDOM.render(<${tagName ?? 'p'} title="x" />, spare);`,
    );
    return all('lines', valid, statement`ReactDOM.render(${tree}, spare);`);
  });
  const body = all(
    'lines',
    anyOf(...choices),
    grammar.supports('unmount') && statement`ReactDOM.unmountComponentAtNode(spare);`,
  );
  const once = statement`try { const spare = addContainer(); ${body} } catch { log('rejected'); }`;
  const same = shared(tagged(feature, once));
  return anyOf(
    once,
    statement`${same}
    ${same}`,
  );
}

/** A throw in a batch's own code must not stop the flush, leave the batch open, or yield to a later one. */
function throwingBatch(grammar: Grammar): Terms {
  const late =
    grammar.has('callbacks') &&
    tagged('callbacks', statement`${instance(grammar)}?.setState({ n: 1 }, () => ${planned});`);
  const body = all(
    'lines',
    actions(grammar),
    some('lines', late),
    statement`throw new Error('first');`,
  );
  return statement`try { ReactDOM.unstable_batchedUpdates(() => ${body}); } catch (error) { log('caught', { isFirst: error.message === 'first' }); }`;
}

export const ERRORS: Production[] = [
  produce(
    'member',
    'errors',
    1,
    (g) =>
      g.hasThis &&
      anyOf(
        inHookOrRender(bounded(planned)),
        inHookOrRender(bounded(all('lines', actions(g), planned))),
        method(SHOULD_UPDATE, bounded(planned), oneOf(['true'])),
      ),
  ),
  produce('action', 'errors', 1, () => bounded(planned)),
  produce('reaction', 'errors', 1, () => planned),
  produce(
    'identityProp',
    'errors',
    1,
    (g) =>
      g.has('refs') &&
      some(
        'props',
        prop(
          'ref',
          anyOf(
            value`() => ${bounded(planned)}`,
            value`(node) => { log('ref', node); if (!node) { ${bounded(planned)} } }`,
          ),
        ),
      ),
  ),
  produce('step', 'errors', 1, (g) => g.has('batches') && lazy(() => throwingBatch(g))),
  produce(
    'step',
    'errors',
    2,
    (g) =>
      g.supports('hook-updates') && g.supports('force-update') && lazy(() => interruptedFamily(g)),
  ),

  // A boundary is of interest only with components below it.
  serve('result', 'error-boundaries', 2, (g) =>
    element('div', all('props'), all('children', children(g, 1), anyComponent(g), children(g, 2))),
  ),
  produce('member', 'error-boundaries', 4, (g) => g.hasThis && boundary(g)),
  serve(
    'child',
    'error-boundaries',
    1,
    (g) => g.hasProps && tagged('errors', element('Broken', all('props'))),
  ),

  produce(
    'child',
    'invalid-elements',
    1,
    (g) => g.hasThis && turningBad(g, oneOf(BAD_CHILDREN, 'view')),
  ),
  produce('result', 'invalid-elements', 1, (g) => turningBad(g, oneOf(BAD_RESULTS, 'view'))),
  produce(
    'member',
    'invalid-elements',
    1,
    () => statement`if (++${fresh('counter', 'calls')} === 2) return ${oneOf(BAD_RESULTS)};`,
  ),
  produce('child', 'invalid-props', 1, (g) => g.hasThis && turningBad(g, oneOf(BAD_PROPS, 'view'))),
  produce('step', 'invalid-calls', 2, (g) =>
    many(
      'lines',
      lazy(() => attempt(g, badCall(g))),
      1,
      3,
    ),
  ),
  produce('step', 'invalid-calls', 1, (g) => g.has('set-state') && lazy(() => afterRejection(g))),
  produce('step', 'invalid-calls', 1, (g) => {
    const body = misuse(g);
    return body && many('lines', statement`try { ${body} } catch { log('rejected'); }`, 1, 3);
  }),
  produce('step', 'invalid-elements', 1, (g) =>
    lazy(() => renderInvalid(g, 'invalid-elements', BAD_CHILDREN)),
  ),
  produce('step', 'invalid-props', 1, (g) =>
    lazy(() => renderInvalid(g, 'invalid-props', BAD_PROPS)),
  ),
  produce('member', 'invalid-calls', 1, (g) => g.scope === 'class' && badMember),
];
