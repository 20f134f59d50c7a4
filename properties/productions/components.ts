/** Components: how they are used, what they render, and the members that change their lifecycle. */
import fc from 'fast-check';
import type { Feature } from '../features.ts';
import {
  all,
  anyOf,
  dice,
  element,
  fresh,
  many,
  method,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  tagged,
  value,
  view,
} from '../generate/arbitraries.ts';
import { applyEdits, edits, PLAIN_TAGS } from '../generate/edits.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { ANY_COMPONENT } from '../generate/link.ts';
import { HOLE, term } from '../language/term.ts';
import { children, hostProps, inAnyHook, props, varying } from './common.ts';

export const SHOULD_UPDATE = 'shouldComponentUpdate(nextProps, nextState)';

/** With `wish`, its component has a member of that feature, if any has. */
export function componentElement(
  ownProps: Terms,
  ownChildren?: Terms,
  wish: Feature = 'components',
): Terms {
  return fc
    .tuple(element(ANY_COMPONENT, ownProps, ownChildren), dice)
    .map(([drawn, die]) => ({ ...drawn, feature: wish, dice: [die] }));
}

export const componentProps = (grammar: Grammar): Terms =>
  props(grammar, grammar.several('props', 'componentProp', 2));

export function anyComponent(grammar: Grammar): Terms {
  return componentElement(
    componentProps(grammar),
    grammar.has('pass-children') ? children(grammar, 2) : undefined,
  );
}

/** A parent, or siblings, or both, mostly of components that have a member of the feature. */
export function kin(grammar: Grammar, feature: Feature): Terms {
  const one = (content?: Terms): Terms =>
    componentElement(componentProps(grammar), content, feature);
  const relatives = many('children', anyOf(one(), one(), grammar.of('child')), 1, 3);
  return anyOf(
    one(),
    element('div', all('props'), relatives),
    grammar.has('pass-children') && one(relatives),
  );
}

/** One view or an edit of it, so that a change of state or props is an update, not only a remount. */
export function alternatives(grammar: Grammar, views = grammar.of('element')): Terms | null {
  const condition = grammar.maybe('condition');
  return (
    condition &&
    fc
      .tuple(condition, views, edits(grammar))
      .map(([test, tree, changes]) =>
        term('view', `${HOLE} ? ${HOLE} : ${HOLE}`, [test, applyEdits(tree, changes), tree]),
      )
  );
}

export function either(grammar: Grammar, first: Terms, second: Terms): Terms | null {
  const condition = grammar.maybe('condition');
  return (
    condition &&
    anyOf(view`${condition} ? ${first} : ${second}`, view`${condition} ? ${second} : ${first}`)
  );
}

function shown(grammar: Grammar): Terms | false {
  const state = grammar.hasThis ? ['this.state.n', 'this.state.n', 'this.state.m'] : [];
  return grammar.hasProps && oneOf(['this.props.n', ...state], 'view');
}

function passedNumber(grammar: Grammar): Terms {
  const inherited = [
    ...(grammar.hasProps ? ['this.props.n'] : []),
    ...(grammar.hasThis ? ['this.state.n'] : []),
  ];
  return anyOf(
    varying(grammar, ['0', '1', '2', '3', 'undefined', 'null', 'NaN']),
    inherited.length > 0 && oneOf(inherited),
  );
}

function using(grammar: Grammar, build: (reading: Terms) => Terms): Terms | null {
  const reading = grammar.maybe('reading');
  return reading && build(reading);
}

const verdict = oneOf([
  'false',
  'true',
  'nextProps.n !== this.props.n',
  'nextState.n !== this.state.n',
]);

const construction = anyOf(statement`super(props, context);`, statement`super();`);

export const COMPONENTS: Production[] = [
  produce('element', 'components', 16, anyComponent),
  serve('element', 'function-components', 16, (g) => !g.has('components') && anyComponent(g)),
  produce('componentProp', null, 4, (g) => prop('n', passedNumber(g))),

  produce(
    'condition',
    null,
    2,
    (g) => g.hasProps && oneOf(['this.props.n % 2', 'this.props.n > 1']),
  ),
  produce(
    'condition',
    null,
    5,
    (g) => g.hasThis && oneOf(['this.state.n % 2', 'this.state.n > 0']),
  ),

  // What a hook or a context gives serves wherever a prop would.
  produce('condition', null, 5, (g) =>
    using(g, (n) => value`${n} ${oneOf(['% 2', '> 0', '> 1'])}`),
  ),
  produce('componentProp', null, 4, (g) => using(g, (n) => prop('n', n))),
  produce('child', null, 8, (g) => using(g, (n) => view`${n}`)),
  produce('result', null, 8, (g) =>
    using(g, (n) =>
      element(
        'div',
        hostProps(g),
        all('children', many('children', view`${n}`, 1, 3), children(g, 2)),
      ),
    ),
  ),

  produce('child', null, 6, shown),
  produce('child', null, 3, (g) => either(g, g.of('child'), g.of('child'))),
  produce('child', 'pass-children', 6, (g) => g.hasProps && view`this.props.children`),

  produce('result', null, 3, (g) => g.of('element')),
  produce('result', null, 4, (g) =>
    element(PLAIN_TAGS, hostProps(g), all('children', anyComponent(g), children(g, 2))),
  ),
  produce('result', null, 5, (g) =>
    element(PLAIN_TAGS, hostProps(g), many('children', g.of('child'), 1, 3)),
  ),
  produce('result', null, 5, (g) => alternatives(g)),
  produce('result', null, 2, (g) => either(g, g.of('element'), g.of('element'))),
  serve('result', 'empty-renders', 3, (g) =>
    either(g, g.of('element'), tagged('empty-renders', oneOf(['null', 'false'], 'view'))),
  ),
  produce(
    'result',
    'pass-children',
    1,
    () => view`this.props.children?.type ? this.props.children : <div />`,
  ),

  produce('member', 'default-props', 2, () =>
    fresh('static', 'defaultProps', oneOf(['{ n: 1 }', '{ n: 2, m: 1 }', "{ children: 'z' }"])),
  ),
  produce(
    'member',
    'should-update',
    1,
    (g) => g.hasThis && method(SHOULD_UPDATE, all('lines'), verdict),
  ),
  produce(
    'member',
    'falsy-verdicts',
    1,
    (g) => g.hasThis && method(SHOULD_UPDATE, all('lines'), value`undefined`),
  ),
  produce(
    'member',
    'dom-reads',
    1,
    (g) => g.hasThis && inAnyHook(statement`log('sees', this, { text: container.textContent });`),
  ),
  produce('member', 'constructors', 1, (g) => {
    const fields = some(
      'commas',
      value`argument: props.n`,
      value`props: this.props?.n`,
      g.has('context') && value`context`,
    );
    // React drops an update that comes this early.
    const update = some('lines', g.has('hook-updates') && statement`this.setState({ n: 1 });`);
    return (
      g.scope === 'class' &&
      method(
        'constructor(props, context)',
        all('lines', construction, statement`log('constructor', props.id, { ${fields} });`, update),
      )
    );
  }),
];
